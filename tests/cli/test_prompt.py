import os
import re
import select
import signal
import subprocess
import sys

import pytest

# Gives the command the terminal as its own, so that Ctrl-C becomes a signal.
ATTACH = "import os, sys; os.login_tty(0); os.execv(sys.argv[1], sys.argv[1:])"


class Terminal:
    def __init__(self, polarform):
        self.ours, theirs = os.openpty()
        environment = {**os.environ, "HOME": str(polarform.folder), "TERM": "xterm", "LC_ALL": "C"}
        environment.pop("XDG_STATE_HOME", None)
        self.process = subprocess.Popen([sys.executable, "-c", ATTACH, polarform.path],
                                        stdin=theirs, env=environment)
        os.close(theirs)
        self.type("", "Ctrl-D")

    def type(self, keys, expected, prompt=r"\n> $"):
        os.write(self.ours, keys.encode())
        seen = b""
        pattern = f"(?s){re.escape(expected)}.*{prompt}".encode()
        while not re.search(pattern, seen):
            assert select.select([self.ours], [], [], 60)[0], seen
            seen += os.read(self.ours, 65536)
        self.wait_for_the_editor(prompt)

    def wait_for_the_editor(self, prompt):
        """libedit prints its prompt before it reads, and a signal in between would be missed."""
        while prompt and "State:\tS" not in open(f"/proc/{self.process.pid}/status").read():
            os.sched_yield()

    def leave(self):
        os.write(self.ours, b"\x04")
        assert self.process.wait(60) == 0


@pytest.fixture
def terminal(polarform):
    opened = Terminal(polarform)
    yield opened
    opened.process.send_signal(signal.SIGKILL)
    opened.process.wait()


def test_definitions_outlast_errors_and_interrupts(terminal):
    terminal.type("symbols β; x = 6*7\n", "7")
    terminal.type("1/0\n", "division by zero")
    terminal.type("2t\n", "2*t")
    terminal.type("1000 + 1; x = [0 for i in 1..10^6 for j in 1..10^5 if false]\n", "1001", "")
    terminal.type("\x03", "interrupted")
    terminal.type("x = (1 +\n", "+", r"\.\.\. $")
    terminal.type("\x03", "")
    terminal.type("[x,\n", ",", r"\.\.\. $")
    terminal.type("β + β]\n", "[42, 2*β]")
    terminal.leave()


def test_help(terminal):
    terminal.type("help elevate\n", "elevate(F, by=1")
    terminal.type("f(x) = x^2 # note\n", "note")
    terminal.type("help f\n", "f(x) = x^2")
    terminal.type("help\n", "insert_knot")
    terminal.type("refine?\n", "refine(F, knots")
    terminal.type("?f\n", "f(x) = x^2")
    terminal.type("help(split)\n", "split(F, t")
    terminal.type("help elevat\n", "did you mean")


def test_completion_and_history(polarform, terminal):
    if b"libedit" not in open(polarform.path, "rb").read():
        pytest.skip("built without libedit")
    terminal.type("factori\t(5)\n", "120")
    terminal.type("bezier\t", "bezier_pieces bezier_surface", "> bezier$")
    terminal.type("\x03", "")
    terminal.leave()
    again = Terminal(polarform)
    again.type("\x1b[A\n", "120")
    again.leave()
