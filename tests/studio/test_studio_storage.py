"""Stored designs, the database's version, and requests that cost too much."""
import http.client
import json
import os
import signal
import sqlite3
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from studio_client import Client, children, costly, curve, lecture, start


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with start(tmp_path_factory.mktemp("studio")) as running:
        yield running


@pytest.fixture(scope="module")
def ada(server):
    return server.user("ada")


def twin(client):
    other = Client(client.server)
    other.cookie = client.cookie
    return other


def test_a_design_is_kept_as_typed_under_any_name(ada):
    name = "<b>x'; -- \"é\\ 𝔅"
    stored = ada.create(name, lecture(at=["sqrt(2) / 2"]))
    assert (stored["name"], stored["view"], stored["revision"]) == (name, "curves", 1)
    assert stored in ada.call("GET", "designs")["designs"]
    assert ada.call("GET", f"designs/{stored['id']}")["design"] == lecture(at=["sqrt(2) / 2"])


@pytest.mark.parametrize("name", ["", "  ", "a\nsave(1)", "a\0b", "a\u2028b", "x" * 201, 7])
def test_a_bad_name_is_refused(ada, name):
    assert ada.create(name, lecture(), 400)["field"] == "/name"


def with_member(text):
    return json.dumps({"name": "a", "design": lecture(more="?")}).encode().replace(b'"?"', text)


@pytest.mark.parametrize("text", [b"NaN", b"Infinity", b"-Infinity", b"1.", b"-.5", b"-01", b"1e",
                                  b"1.e5", b"{'a': 1}", b'"\xed\xa0\x80"', b'"\xc0\x80"'])
def test_what_is_not_json_is_not_stored(ada, text):
    assert "not one JSON object" in ada.call("POST", "designs", with_member(text), 400)["error"]


def test_any_json_is_stored(ada):
    text = r"""[0, -0.5, 10E+2 ,1e-07, true, false, null, {"'": "NaN \" 1. \\", "é𝔅": 2}]"""
    stored = ada.call("POST", "designs", with_member(text.encode()), 201)
    assert ada.call("GET", f"designs/{stored['id']}")["design"]["more"] == json.loads(text)


def test_a_user_has_at_most_1000_designs(server):
    client = server.user("hoarder")
    first = client.create("first", lecture())
    with closing(sqlite3.connect(server.database)) as db, db:
        db.executemany("INSERT INTO designs SELECT NULL, user, name, view, 1, 0, design "
                       "FROM designs WHERE id = ?", [[first["id"]]] * 998)
    client.create("last", lecture())
    assert "limit of 1000 designs" in client.create("more", lecture(), 422)["error"]
    client.save(first, lecture())


def test_a_bad_design_leaves_the_good_one(ada):
    ada.create("bad", lecture(at=["1/0"]), 400)
    assert "bad" not in [each["name"] for each in ada.call("GET", "designs")["designs"]]
    stored = ada.create("good", lecture())
    assert ada.save(stored, lecture(at=["1/0"]), 400)["field"] == "/design/at/0"
    assert ada.call("GET", f"designs/{stored['id']}") == {**stored, "design": lecture()}


def test_of_many_saves_on_one_revision_one_wins(ada):
    stored = ada.create("raced", lecture())

    def save(k):
        body = {"name": f"tab {k}", "revision": 1, "design": lecture()}
        return twin(ada).send("PUT", f"/api/designs/{stored['id']}", body).status

    with ThreadPoolExecutor(8) as pool:
        statuses = list(pool.map(save, range(8)))
    assert sorted(statuses) == [200] + [409] * 7
    kept = ada.call("GET", f"designs/{stored['id']}")
    assert (kept["name"], kept["revision"]) == (f"tab {statuses.index(200)}", 2)


def test_a_deleted_design_is_not_mistaken_for_a_new_one(ada):
    stored = ada.create("gone", lecture())
    ada.call("DELETE", f"designs/{stored['id']}")
    ada.create("next", lecture())
    ada.save(stored, lecture(), 404)


def test_killing_the_server_loses_no_acknowledged_save(tmp_path):
    def keep_saving(client, stored, under_way):
        try:
            while True:
                stored = client.save(stored, lecture(at=[f"1/{stored['revision'] + 1}"]))
                under_way.release()
        except (OSError, http.client.HTTPException):
            return stored

    with start(tmp_path) as server:
        user = server.user("ada")
        designs = [user.create(f"design {k}", lecture(at=["1/1"])) for k in range(4)]
        for saves in (5, 18, 31):
            under_way = threading.Semaphore(0)
            with ThreadPoolExecutor(4) as pool:
                savers = [pool.submit(keep_saving, twin(user), each, under_way) for each in designs]
                saved = all(under_way.acquire(timeout=60) for _ in range(saves))
                server.stop(kill=True)
            assert saved
            server.start()
            acknowledged = [saver.result() for saver in savers]
            designs = [twin(user).call("GET", f"designs/{each['id']}") for each in acknowledged]
            for last, kept in zip(acknowledged, designs):
                assert kept["revision"] - last["revision"] in (0, 1)
                assert kept["design"]["at"] == [f"1/{kept['revision']}"]


def make_sample(folder, root, more="", version=1):
    with closing(sqlite3.connect(folder / "studio.db")) as db:
        db.executescript((root / f"tests/samples/studio-{version}.sql").read_text() + more)


def test_a_database_of_version_1_opens(tmp_path, root):
    make_sample(tmp_path, root)
    with start(tmp_path) as server:
        client = Client(server)
        client.cookie = f"polarform_{server.port}={'01' * 32}"
        assert client.call("GET", "session")["user"] == "ada"
        client.sign_in("ada")
        scenes = {}
        for each in client.call("GET", "designs")["designs"]:
            design = client.call("GET", f"designs/{each['id']}")["design"]
            scenes[each["name"]] = client.draw(design)
            client.save(each, design)
        guest = server.guest(client.call("PUT", "links/1")["token"])
        assert guest.call("GET", "shared")["name"] == "A quadratic"
    assert scenes["A quadratic"]["point"]["exact"] == ["8/25", "18/25"]
    assert scenes["A saddle"]["point"]["exact"] == ["1", "3/2", "3/2"]
    assert scenes["A cylinder"]["point"]["exact"] == ["-1", "0", "1"]
    assert scenes["On the paraboloid"]["composed_points"][3]["exact"] == \
        ["81/200", "133/200", "117/200"]
    assert scenes["Halving"]["left"][1][1]["exact"] == "3/4"
    # (P0 + 2 P1 + P2)/4, whatever the degree, knots and weights say
    assert scenes["Two curves"]["point"]["exact"] == ["1", "1", "2"]
    assert [each["kind"] for each in scenes["Two curves"]["curves"]] == ["bspline", "bezier"]
    # At the middle, each of these is the mean of its points by their weights.
    assert scenes["A weighted net"]["point"]["exact"] == ["7/10", "3/5", "2/5"]
    assert scenes["A weighted triangle"]["point"]["exact"] == ["1/3", "1/2", "1/6"]


def test_a_database_of_version_2_opens(server, tmp_path, root):
    make_sample(tmp_path, root, version=2)
    assert query(tmp_path / "studio.db", *SCHEMA) == query(server.database, *SCHEMA)
    with start(tmp_path) as sample:
        guest = sample.guest("02" * 16)
        scene = guest.draw(guest.call("GET", "shared")["design"])
        client = Client(sample)
        client.sign_in("ada")
        cylinder = client.draw(client.call("GET", "designs/2")["design"])
    assert (scene["curvature"]["exact"], scene["comb_scale"]["exact"]) == (["1"], ["1/2"])
    assert [each["degree"] for each in scene["curves"]] == [2, 1, 4, 2]
    assert [each["kind"] for each in cylinder["overlaid"]] == ["bspline"]


def query(path, *statements):
    with closing(sqlite3.connect(path)) as db:
        return [db.execute(statement).fetchall() for statement in statements]


SCHEMA = "PRAGMA user_version", "SELECT sql FROM sqlite_master ORDER BY name"
ROWS = [f"SELECT * FROM {table}" for table in ("users", "sessions", "designs", "sqlite_sequence")]


def test_a_migration_keeps_every_row_and_gives_the_new_schema(server, tmp_path, root, polarform):
    file = tmp_path / "studio.db"
    make_sample(tmp_path, root)
    before = query(file, *ROWS)
    assert polarform("studio", "users", "--db", file).stdout == "ada\n"
    assert query(file, *ROWS) == before
    assert query(file, *SCHEMA) == query(server.database, *SCHEMA)


def test_a_migration_that_fails_leaves_the_old_version(server, tmp_path, root, polarform):
    file = tmp_path / "studio.db"
    make_sample(tmp_path, root, "CREATE INDEX links ON designs (name);")
    before = query(file, *SCHEMA, *ROWS)
    assert "links" in polarform("studio", "users", "--db", file, status=2).stderr
    assert query(file, *SCHEMA, *ROWS) == before


@pytest.mark.parametrize("change, message", [
    ("PRAGMA user_version = 3;", "schema has version 3"),
    ("PRAGMA journal_mode = WAL; PRAGMA user_version = 3;", "schema has version 3"),
    ("PRAGMA application_id = 0;", "another program"),
    (None, "not a database"),
])
def test_a_file_that_is_not_ours_is_refused_untouched(server, tmp_path, root, polarform, change,
                                                      message):
    file = tmp_path / "studio.db"
    make_sample(tmp_path, root, change) if change else file.write_text("my thesis\n" * 100)
    before = file.read_bytes(), file.stat().st_mode
    assert message in polarform("studio", "--db", file, "--port", 0, status=2).stderr
    assert (file.read_bytes(), file.stat().st_mode) == before
    assert list(tmp_path.iterdir()) == [file]


def test_an_oversized_request_is_refused(ada):
    assert "limit of 2048 KiB" in ada.call("POST", "draw", b" " * (3 << 20), 413)["error"]
    ada.call("POST", "draw", iter([b" " * (1 << 20)] * 3), 413)
    ada.call("POST", "session", b" " * 5000, 413)
    twin(ada).call("POST", "draw", b"", 413, {"Content-Length": str(1 << 40)})
    ada.draw(lecture())


def test_costly_requests_are_stopped_while_others_are_served(tmp_path):
    with start(tmp_path, "--time-limit", "1") as server, ThreadPoolExecutor(4) as pool:
        greedy, modest = server.user("greedy"), server.user("modest")
        stopped = [pool.submit(twin(greedy).draw, costly(), 422) for _ in range(4)]
        served = 0
        while not all(each.done() for each in stopped):
            assert modest.draw(lecture())["point"]["exact"] == ["8/25", "18/25"]
            served += 1
            time.sleep(0.02)
        assert served > 2 * len(stopped)  # more than could slip in between them
        assert all("time limit of 1 s" in each.result()["error"] for each in stopped)
        greedy.draw(lecture())


@pytest.mark.unsanitized
def test_a_request_that_exhausts_memory_harms_no_other(tmp_path):
    with start(tmp_path, "--limit", "length=2000000000", "--time-limit", "60") as server:
        client = server.user("ada")
        refusal = client.draw(curve("0 0, 1 1", degree=1, knots="0[1000000000]"), 422)
        assert "memory limit" in refusal["error"]
        client.draw(lecture())
        assert server.stop()[0] == 0


def test_a_worker_that_dies_is_replaced(tmp_path):
    with start(tmp_path) as server:
        client = server.user("ada")
        client.draw(lecture())
        if not children(server.process.pid):
            pytest.skip("this system does not list a process's children")
        [nursery] = children(server.process.pid)
        [worker] = children(nursery)
        os.kill(worker, signal.SIGKILL)
        while children(nursery):
            time.sleep(0.01)
        client.draw(lecture())
