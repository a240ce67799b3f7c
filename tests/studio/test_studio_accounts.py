"""Starting the studio, its accounts, and who may ask it what."""
import json
import os
import pty
import re
import socket
import sqlite3
import stat
import subprocess
from contextlib import closing

import pytest

from studio_client import PASSWORD, Client, lecture, start


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with start(tmp_path_factory.mktemp("studio"), "--origin", "https://studio.example") as running:
        yield running


@pytest.fixture(scope="module")
def ada(server):
    return server.user("ada")


def sql(server, statement):
    with closing(sqlite3.connect(server.database)) as db, db:
        return db.execute(statement).fetchall()


def test_the_link_makes_one_account_and_only_once(tmp_path):
    with start(tmp_path) as server:
        assert re.fullmatch(r"http://127\.0\.0\.1:\d+/", server.url)
        client = Client(server)
        form = {"token": server.setup_link.split("=")[1], "name": "ada", "password": PASSWORD}
        assert client.call("GET", "session") == {"user": None, "setup": True}
        for token in ("", "0" * 64, form["token"][:-1]):
            client.call("POST", "setup", {**form, "token": token}, 403)
        for field, bad in (("password", "short"), ("name", " "), ("name", "a\nb")):
            assert client.call("POST", "setup", {**form, field: bad}, 400)["field"] == f"/{field}"
        assert client.call("POST", "setup", form) == {"user": "ada", "setup": False}
        assert client.call("GET", "designs") == {"designs": []}
        Client(server).call("POST", "setup", {**form, "name": "eve"}, 403)
        subprocess.run([*server.command, "deluser", "ada"], input="", check=True)
        Client(server).call("POST", "setup", {**form, "name": "eve"}, 403)
        server.add_user("bea")
        assert server.stop() == (0, "")
        server.start()
        assert server.setup_link is None
        Client(server).call("POST", "setup", {**form, "name": "eve", "token": ""}, 403)


def test_the_database_is_private_and_holds_only_hashes(server, ada):
    files = list(server.database.parent.glob("studio.db*"))
    assert {stat.S_IMODE(file.stat().st_mode) for file in files} == {0o600}
    stored = b"".join(file.read_bytes() for file in files)
    assert b"$argon2id$" in stored
    assert PASSWORD.encode() not in stored
    assert ada.cookie.split("=")[1].encode() not in stored


def test_the_usual_database_is_in_the_data_folder(server, polarform, tmp_path):
    bare = {k: v for k, v in os.environ.items() if k not in ("HOME", "XDG_DATA_HOME")}
    for variable, place in (("HOME", "a/.local/share"), ("XDG_DATA_HOME", "a")):
        polarform("studio", "users", env={**bare, variable: str(tmp_path / "a")})
        assert (tmp_path / place / "polarform" / "studio.db").is_file()
    assert "--db" in polarform("studio", "users", env=bare, status=2).stderr


@pytest.mark.parametrize("foreign", ["columns=1,2", 'a={"b": "c d"}', 'open="quote', "bare"])
def test_the_cookies_of_other_programs_do_no_harm(server, ada, foreign):
    for cookies in f"{foreign}; {ada.cookie}", f"x{ada.cookie}0;{ada.cookie}; {foreign}":
        Client(server).call("GET", "designs", headers={"Cookie": cookies})
    others = f"{foreign}; x{ada.cookie}"
    Client(server).call("GET", "designs", status=401, headers={"Cookie": others})


def test_the_cookie_is_out_of_reach_of_scripts_and_other_sites(server, ada):
    form = {"name": "ADA", "password": PASSWORD}
    plain, proxied = (
        Client(server).send("POST", "/api/session", form, {"Origin": origin}).headers["Set-Cookie"]
        for origin in (server.url[:-1], "https://studio.example"))
    assert "; HttpOnly; SameSite=Strict" in plain
    assert "Secure" not in plain
    assert proxied.endswith("; Secure")


def test_a_session_ends_at_sign_out_at_expiry_and_with_a_new_password(server, polarform):
    client = server.user("bea")
    cookie = client.cookie
    assert client.call("DELETE", "session")["user"] is None
    client.call("GET", "designs", status=401, headers={"Cookie": cookie})

    client.sign_in("bea")
    sql(server, "UPDATE sessions SET expires = 1 WHERE user = "
                "(SELECT id FROM users WHERE name = 'bea')")
    client.call("GET", "designs", status=401)

    client.sign_in("bea")
    polarform("studio", "passwd", "bea", "--db", server.database, input="a new one\r\n")
    client.call("GET", "designs", status=401)
    client.sign_in("bea", status=401)
    client.sign_in("bea", "a new one")


def test_a_user_changes_their_password_and_only_that_session_goes_on(server):
    here, there = server.user("gus"), Client(server)
    there.sign_in("gus")
    for old, new, status, field in (("a wrong guess", "a new one", 403, "/password"),
                                    (PASSWORD, "short", 400, "/new_password")):
        refusal = here.call("PUT", "password", {"password": old, "new_password": new}, status)
        assert refusal["field"] == field
    there.call("GET", "designs")
    here.call("PUT", "password", {"password": PASSWORD, "new_password": "a new one"})
    here.call("GET", "designs")
    there.call("GET", "designs", status=401)
    there.sign_in("gus", status=401)
    there.sign_in("gus", "a new one")


@pytest.mark.parametrize("name, reply, status", [("hal", b"\n", 2), ("ivy", b"y\n", 0)])
def test_a_terminal_is_asked_before_a_user_is_deleted(server, name, reply, status):
    server.add_user(name)
    terminal, inner = pty.openpty()
    os.write(terminal, reply)
    run = subprocess.run([*server.command, "deluser", name], stdin=inner, capture_output=True)
    for end in (terminal, inner):
        os.close(end)
    assert (run.returncode, b"0 designs for good?" in run.stderr) == (status, True)
    assert ((name,) in sql(server, "SELECT name FROM users")) == (status != 0)


def test_sign_in_is_throttled_for_one_name(server, ada):
    server.add_user("cy")
    client = Client(server)
    unknown = client.sign_in("nobody", status=401)
    for name in ("cy", "CY", "Cy", "cY", "cy"):
        assert client.sign_in(name, "a wrong guess", 401) == unknown
    statuses = [client.send("POST", "/api/session", {"name": "cy", "password": "another"})
                for _ in range(2)]  # a slow machine may have sat out the first wait
    assert statuses[-1].status == 429
    assert 1 <= int(statuses[-1].headers["Retry-After"]) <= 10
    client.sign_in("ada")


def test_a_terminal_is_asked_for_the_password_twice_without_echo(server):
    process, terminal = pty.fork()
    if process == 0:
        os.execv(server.command[0], [*server.command, "adduser", "dee"])
    shown = b""
    for prompt in (b"Password: ", b"Again: "):
        while prompt not in shown:
            shown += os.read(terminal, 100)
        os.write(terminal, b"typed in secret\n")
    assert os.waitpid(process, 0)[1] == 0
    os.close(terminal)
    assert b"secret" not in shown
    Client(server).sign_in("dee", "typed in secret")


@pytest.mark.parametrize("arguments, given, message", [
    (["adduser", "Ada"], PASSWORD, "already"),
    (["adduser", "eve"], "short", "8 to 256"),
    (["adduser", "eve"], "", "first line of standard input"),
    (["adduser", "e\te"], PASSWORD, "control characters"),
    (["adduser"], "", "one name"),
    (["passwd", "nobody"], PASSWORD, "no user named nobody"),
    (["deluser", "nobody"], "", "no user named nobody"),
    (["--port", "65536"], "", "65535"),
    (["--listen", "nowhere"], "", "IP address"),
    (["--origin", "https://studio.example/path"], "", "no path"),
    (["--db", "missing/studio.db"], "", "missing/studio.db: No such file"),
])
def test_the_command_explains_a_refusal(server, ada, polarform, arguments, given, message):
    run = polarform("studio", "--db", server.database, *arguments, input=given, status=2)
    assert message in run.stderr


@pytest.mark.parametrize("task", [["users"], ["passwd", "ada"]])
def test_a_mistyped_database_is_not_made(server, polarform, tmp_path, task):
    run = polarform("studio", *task, "--db", "typo.db", status=2)
    assert "typo.db: No such file" in run.stderr and not (tmp_path / "typo.db").exists()


def test_a_port_in_use_is_named(server, polarform):
    run = polarform("studio", "--db", "other.db", "--port", server.port, status=2)
    assert f"port {server.port}: Address already in use" in run.stderr


def test_users_are_listed(server, ada):
    assert "ada" in subprocess.check_output([*server.command, "users"], text=True).splitlines()


@pytest.mark.parametrize("method, path", [
    ("GET", "designs"), ("POST", "designs"), ("GET", "designs/1"), ("PUT", "designs/1"),
    ("DELETE", "designs/1"), ("POST", "draw"), ("POST", "edit"), ("POST", "export"),
    ("POST", "import"), ("PUT", "password"), ("GET", "links"), ("PUT", "links/1"),
    ("DELETE", "links/1"), ("GET", "shared"),
])
def test_routes_need_a_session(server, method, path):
    for cookie in (None, f"polarform_{server.port}={'0' * 64}"):
        Client(server).call(method, path, status=401, headers={"Cookie": cookie})


def test_each_user_sees_only_their_own_designs(server, ada):
    stored = ada.create("mine", lecture())
    other = server.user("fay")
    assert other.call("GET", "designs") == {"designs": []}
    other.call("GET", f"designs/{stored['id']}", status=404)
    other.save(stored, lecture(at=["0"]), 404)
    other.call("DELETE", f"designs/{stored['id']}", status=404)
    assert ada.call("GET", f"designs/{stored['id']}") == {**stored, "design": lecture()}


@pytest.mark.parametrize("headers, status", [
    ({"Host": "localhost:9", "Origin": "http://localhost:9"}, 200),
    ({"Host": "[::1]:9"}, 200),
    ({"Host": "studio.example", "Origin": "https://studio.example"}, 200),
    ({"Origin": "https://studio.example"}, 200),
    ({"Host": "other.example"}, 403),
    ({"Host": "192.0.2.1"}, 403),
    ({"Host": "other.example", "Origin": "http://other.example"}, 403),
    ({"Host": "localhost.other.example"}, 403),
    ({"Host": "127.0.0.1.other.example"}, 403),
    ({"Origin": "https://studio.example.other.example"}, 403),
    ({"Origin": "http://127.0.0.1:9"}, 403),
    ({"Origin": "null"}, 403),
    ({"Content-Type": "text/plain"}, 415),
    ({"Content-Type": "application/json; charset=utf-8"}, 200),
])
def test_host_origin_and_type_are_checked(ada, headers, status):
    ada.call("POST", "draw", {"design": lecture()}, status, headers)


def test_a_classroom_may_use_the_machines_name_or_any_address(tmp_path):
    with start(tmp_path, "--listen", "0.0.0.0") as server:
        assert server.url == f"http://{socket.gethostname()}:{server.port}/"
        for host, status in ((socket.gethostname(), 200), ("192.0.2.1:80", 200),
                             ("other.example", 403)):
            Client(server).call("GET", "session", None, status, {"Host": host})


def test_the_page_is_built_in_and_comes_with_its_policy(server, root):
    folder = root / "src" / "studio" / "page"
    client = Client(server)
    for file in folder.rglob("*.*"):
        assert client.send("GET", f"/{file.relative_to(folder)}").text == file.read_text()
    page = client.send("GET", "/")
    assert page.headers["Content-Type"] == "text/html; charset=utf-8"
    assert page.headers["Content-Security-Policy"].startswith("default-src 'none'")
    assert "unsafe" not in page.headers["Content-Security-Policy"]


@pytest.mark.parametrize("path", ["/studio.db", "/../studio.db", "/views/", "/api/designs/1x",
                                  "/api/designs/", "/api/designs/" + "9" * 30])
def test_no_other_path_is_served(ada, path):
    assert ada.send("GET", path).status == 404


# A release's promise: entries may be added here, but never changed or taken out.
ROUTES = {"setup": "POST", "session": "GET, POST, DELETE", "designs": "GET, POST",
          "designs/ID": "GET, PUT, DELETE", "draw": "POST", "edit": "POST", "export": "POST",
          "import": "POST", "password": "PUT", "links": "GET", "links/ID": "PUT, DELETE",
          "shared": "GET"}


@pytest.mark.parametrize("path", ROUTES)
def test_a_wrong_method_is_told_the_promised_ones(ada, path):
    response = ada.send("PATCH", f"/api/{path.replace('ID', '1')}")
    assert (response.status, response.headers["Allow"]) == (405, ROUTES[path])


def test_the_server_and_the_manual_have_just_the_promised_routes(root):
    promised = [(method, path) for path in ROUTES for method in ROUTES[path].split(", ")]
    manual = (root / "docs/studio-api.md").read_text()
    source = (root / "src/studio/routes.c").read_text().replace("#", "ID")
    assert re.findall(r"^\| `(\w+) /api/([\w/]+)", manual, re.M) == promised
    assert re.findall(r'"(\w+)", "/api/([\w/]+)"', source) == promised


def test_a_summary_has_the_promised_members(ada):
    assert ada.create("a", lecture()).keys() == {"id", "name", "view", "revision", "modified"}


def test_head_is_get_without_the_body(ada):
    response = ada.send("HEAD", "/")
    assert (response.status, response.text) == (200, "")
    assert int(response.headers["Content-Length"]) == len(ada.send("GET", "/").text.encode())


def test_a_client_that_stalls_holds_up_no_one(server, ada):
    with socket.create_connection(("127.0.0.1", server.port)) as stalled:
        stalled.sendall(b"POST /api/session HTTP/1.1\r\nHost: localhost\r\n"
                        b"Content-Type: application/json\r\nContent-Length: 100\r\n\r\n{")
        assert json.loads(ada.send("GET", "/api/session").text)["user"] == "ada"
