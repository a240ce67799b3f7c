"""A studio for the tests to talk to, and designs to send it."""
import http.client
import json
import subprocess
import tempfile
from pathlib import Path
from types import SimpleNamespace

import pytest

from conftest import Command

PASSWORD = "correct horse"


class Client:
    """One browser's worth of state: a connection and a cookie."""

    def __init__(self, server):
        self.server = server
        self.cookie = None
        self.link = None
        self.headers = {}

    def send(self, method, path, body=None, headers=()):
        if self.link is None:
            self.link = http.client.HTTPConnection("127.0.0.1", self.server.port, timeout=60)
        usual = {"Content-Type": "application/json", "Cookie": self.cookie, **self.headers,
                 **dict(headers)}
        try:
            self.link.request(method, path, json.dumps(body) if isinstance(body, dict) else body,
                              {name: value for name, value in usual.items() if value})
            response = self.link.getresponse()
            text = response.read().decode()
        except (OSError, http.client.HTTPException):
            self.close()
            raise
        if "Set-Cookie" in response.headers:
            self.cookie = response.headers["Set-Cookie"].split(";")[0]
        return SimpleNamespace(status=response.status, headers=response.headers, text=text)

    def call(self, method, path, body=None, status=200, headers=()):
        response = self.send(method, f"/api/{path}", body, headers)
        assert response.status == status, (response.status, response.text[:500])
        return json.loads(response.text)

    def close(self):
        if self.link:
            self.link.close()
        self.link = None

    def sign_in(self, name, password=PASSWORD, status=200):
        return self.call("POST", "session", {"name": name, "password": password}, status)

    def draw(self, design, status=200):
        return self.call("POST", "draw", {"design": design}, status)

    def create(self, name, design, status=201):
        return self.call("POST", "designs", {"name": name, "design": design}, status)

    def save(self, stored, design, status=200):
        body = {"name": stored["name"], "revision": stored["revision"], "design": design}
        return self.call("PUT", f"designs/{stored['id']}", body, status)

    def upload(self, name, data, status=200):
        return self.call("POST", f"import?name={name}", data, status,
                         {"Content-Type": "application/octet-stream"})


class Server:
    """`polarform studio` on a free port, which it keeps when it is started again."""

    def __init__(self, command, database, *options):
        self.command = [command, "studio", "--db", str(database)]
        self.database = database
        self.options = options
        self.port = 0
        self.start()

    def start(self):
        self.log = tempfile.TemporaryFile("w+")
        self.process = subprocess.Popen([*self.command, "--port", str(self.port), *self.options],
                                        stdout=subprocess.PIPE, stderr=self.log, text=True)
        self.url = self.process.stdout.readline().strip()
        assert self.url.startswith("http://"), self.stop()
        self.port = int(self.url.rstrip("/").rsplit(":", 1)[1])
        last_word = self.process.stdout.readline().split()[-1]
        self.setup_link = last_word if "#setup=" in last_word else None

    def stop(self, kill=False):
        """Gives the exit status and standard error, once the workers have gone too."""
        self.process.kill() if kill else self.process.terminate()
        self.process.communicate(timeout=60)
        with self.log:
            self.log.seek(0)
            return self.process.returncode, self.log.read()

    def __enter__(self):
        return self

    def __exit__(self, failure, *_):
        if not self.log.closed:
            ending = self.stop()
            assert failure or ending == (0, ""), ending

    def add_user(self, name):
        subprocess.run([*self.command, "adduser", name], input=PASSWORD, text=True, check=True)

    def user(self, name):
        self.add_user(name)
        client = Client(self)
        client.sign_in(name)
        return client

    def guest(self, token, name=None):
        client = Client(self)
        client.headers = {"Polarform-Link": token, "Polarform-Guest": name}
        return client


def start(folder, *options):
    command = Command(folder)
    if "built without" in command("studio", "nonsense", status=2).stderr:
        pytest.skip("the studio is not built")
    return Server(command.path, folder / "studio.db", *options)


def rows(text):
    return [point.split() for point in text.split(",")]


def curve(points, kind="bspline", degree=2, knots="", weights=None, **rest):
    part = {"kind": kind, "degree": [str(degree)], "knots": [knots], "points": rows(points)}
    if weights:
        part["weights"] = weights.split()
    return {"version": 1, "view": "curves", "parts": [part], **rest}


def lecture(**rest):
    """Teofilova's quadratic, where C(0.6) = (0.32, 0.72)."""
    return curve("-4 -4, -4 0, 0 4, 0 0, 4 0, 4 -4", knots="{0[3], 1/4, 1/2, 3/4, 1[3]}",
                 **{"at": ["0.6"], **rest})


def circle(**rest):
    """Osorio's circle of nine points."""
    return curve("1 0, 1 1, 0 1, -1 1, -1 0, -1 -1, 0 -1, 1 -1, 1 0", "nurbs",
                 knots="0[3], 1/4[2], 1/2[2], 3/4[2], 1[3]", weights="1 sqrt(2)/2 " * 4 + "1",
                 **rest)


def saddle(**rest):
    """z = x y over [0, 2] x [0, 3]."""
    points = [[str(x), str(y), f"{x}*{y}"] for x in (0, 1, 2) for y in (0, 3)]
    part = {"kind": "bspline", "degree": ["2", "1"], "knots": ["0 0 0 2 2 2", "0 0 3 3"],
            "columns": 2, "points": points}
    return {"version": 1, "view": "surfaces", "parts": [part], **rest}


def paraboloid(points="0 0, 0.4 0.5, 0.5 0.9, 0 0.7"):
    """Canchoa and Dueñas's curve on z = x^2 + y^2."""
    triangle = {"degree": "2", "vertices": rows("0 0, 0 1, 1 1"),
                "points": rows("1 1 2, 1/2 1 1, 0 1 1, 1/2 1/2 0, 0 1/2 0, 0 0 0")}
    return curve(points, "bezier", view="composition", triangle=triangle)


def beta(**rest):
    settings = {"beta1": "1", "beta2": "0", "c": "1/2", "steps": "1", **rest}
    return curve("0 0, 2 5, 7 5, 9 0, 12 3", view="beta", **settings)


def costly():
    return curve(", ".join(f"{k} 1/3^{10 ** 6 + k}" for k in range(200)), "bezier", at=["1/7^99"])


def children(process):
    lists = Path(f"/proc/{process}/task").glob("*/children")
    return [int(child) for each in lists for child in each.read_text().split()]


def places(nested):
    if nested is None or not isinstance(nested[0], (list, type(None))):
        return [nested]
    return [place for inner in nested for place in places(inner)]


def edit(client, design, operation, status=200, **rest):
    answer = client.call("POST", "edit", {"design": design, "operation": operation, **rest}, status)
    return {**design, **answer}


def export(client, design, kind, name="a design"):
    return client.call("POST", "export", {"design": design, "format": kind, "name": name})["text"]
