"""Designs that are shared by a link, and what their guests may do."""
import os
import re
import signal
import socket
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from studio_client import children, circle, costly, lecture, start


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with start(tmp_path_factory.mktemp("studio"), "--time-limit", "60") as running:
        yield running


@pytest.fixture(scope="module")
def ada(server):
    return server.user("ada")


def share(owner, design):
    stored = owner.create("for the class", design)
    return stored, owner.call("PUT", f"links/{stored['id']}")


def test_a_guest_sees_the_latest_design_and_works_on_it(server, ada):
    stored, link = share(ada, circle())
    assert re.fullmatch("[0-9a-f]{32}", link["token"])
    assert link["url"] == f"{server.url}#link={link['token']}"
    assert ada.call("PUT", f"links/{stored['id']}") == link
    assert link in ada.call("GET", "links")["links"]
    ada.save(stored, lecture())
    guest = server.guest(link["token"])
    assert guest.call("GET", "shared") == {"name": "for the class", "design": lecture()}
    assert guest.draw(lecture())["point"]["exact"] == ["8/25", "18/25"]
    body = {"design": lecture(), "operation": "elevate", "format": "worksheet", "name": "a"}
    assert guest.call("POST", "edit", body)["parts"][0]["degree"] == ["3"]
    assert "C(3/5)" in guest.call("POST", "export", body)["text"]


def test_a_link_opens_nothing_else(server, ada):
    stored, link = share(ada, lecture())
    guest, other = server.guest(link["token"]), server.user("bea")
    other.headers = guest.headers
    body = {"name": "mine now", "revision": 1, "design": circle()}
    for method, path in (("GET", "designs"), ("PUT", "designs"), ("DELETE", "designs"),
                         ("PUT", "links"), ("DELETE", "links")):
        sent = body if (method, path) == ("PUT", "designs") else None
        guest.call(method, f"{path}/{stored['id']}", sent, 401)
        other.call(method, f"{path}/{stored['id']}", sent, 404)
    guest.create("new", circle(), 401)
    guest.upload("a.csv", "0,0\n1,1\n", 401)
    assert other.call("GET", "links") == {"links": []}
    other.create("a copy", other.call("GET", "shared")["design"])
    assert ada.call("GET", f"designs/{stored['id']}") == {**stored, "design": lecture()}


@pytest.mark.parametrize("ending", ["links", "designs", "deluser"])
def test_a_link_ends_with_its_withdrawal_its_design_or_its_owner(server, ada, ending):
    owner = server.user("cy") if ending == "deluser" else ada
    stored, link = share(owner, lecture())
    kept = server.guest(share(ada, lecture())[1]["token"])
    guest = server.guest(link["token"])
    guest.draw(lecture())
    if ending == "deluser":
        said = subprocess.check_output([*server.command, "deluser", "CY"], input="", text=True)
        assert said == "Deleted CY and 1 design.\n"
        owner.call("GET", "designs", status=401)
        assert server.user("cy").call("GET", "designs") == {"designs": []}
    else:
        owner.call("DELETE", f"{ending}/{stored['id']}")
    if ending == "links":
        assert owner.call("PUT", f"links/{stored['id']}")["token"] != link["token"]
    assert "withdrawn" in guest.call("GET", "shared", status=404)["error"]
    guest.draw(lecture(), 404)
    kept.call("GET", "shared")


def test_a_token_must_be_whole(server, ada):
    token = share(ada, lecture())[1]["token"]
    for wrong in (token[:-1], token + "0", "%"):
        server.guest(wrong).call("GET", "shared", status=404)
    ada.call("GET", "shared", status=404)


@pytest.mark.parametrize("options, address", [
    (["--origin", "https://studio.example"], "https://studio.example/#"),
    (["--listen", "0.0.0.0"], f"http://{socket.gethostname()}:")])
def test_a_link_has_the_address_that_others_use(tmp_path, options, address):
    with start(tmp_path, *options) as server:
        assert share(server.user("ada"), lecture())[1]["url"].startswith(address)


def test_a_class_of_thirty_works_from_one_address(server, ada):
    token = share(ada, lecture())[1]["token"]

    def drag(seat):
        guest = server.guest(token, f"seat {seat}")
        return [guest.draw(lecture())["point"]["exact"] for _ in range(3)]

    with ThreadPoolExecutor(30) as pool:
        assert list(pool.map(drag, range(30))) == [[["8/25", "18/25"]] * 3] * 30


def guest_workers(server):
    usual = os.getpriority(os.PRIO_PROCESS, server.process.pid)
    return [worker for nursery in children(server.process.pid) for worker in children(nursery)
            if os.getpriority(os.PRIO_PROCESS, worker) > usual]


@pytest.mark.parametrize("names, share_of_workers", [("aaa", 2), ("abcdefg", 6)])
def test_costly_guests_get_their_share_and_leave_room(tmp_path, names, share_of_workers):
    with start(tmp_path, "--time-limit", "60") as server, ThreadPoolExecutor(len(names)) as pool:
        if not children(server.process.pid) or os.nice(0) == 19:
            pytest.skip("this system does not show which workers are for guests")
        ada = server.user("ada")
        busy, calm = (share(ada, lecture())[1]["token"] for _ in range(2))
        stuck = [pool.submit(server.guest(busy, name).send, "POST", "/api/draw",
                             {"design": costly()}) for name in names]
        try:
            while len(guest_workers(server)) < share_of_workers:
                assert not any(each.done() for each in stuck)
                time.sleep(0.01)
            for client in (ada, server.guest(calm, "z")):
                assert client.draw(lecture())["point"]["exact"] == ["8/25", "18/25"]
            assert len(guest_workers(server)) == share_of_workers + 1
            assert not any(each.done() for each in stuck)
        finally:
            while not all(each.done() for each in stuck):
                end_workers(server)


def end_workers(server):
    try:
        for worker in guest_workers(server):
            os.kill(worker, signal.SIGKILL)
    except (ProcessLookupError, FileNotFoundError):
        pass
    time.sleep(0.02)
