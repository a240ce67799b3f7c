"""A Jupyter kernel that passes each cell to one running polarform."""
import json
import os
import re
import signal
import subprocess
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ipykernel.kernelapp import IPKernelApp
from ipykernel.kernelbase import Kernel

Message = dict[str, Any]
LOST = "polarform has ended, and its definitions are lost. Run the cells again from the top."
UNSHOWN = "<picture: to see it, run this cell in a notebook, or trust the notebook>"


class Session:
    """`polarform kernel serve`, whose requests src/cli/kernel.c describes."""

    def __init__(self) -> None:
        # In its own process group, so that an interrupt reaches it once, through us.
        self.process = subprocess.Popen(
            [os.environ.get("POLARFORM", "polarform"), "kernel", "serve"],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, start_new_session=True)
        self.turn = threading.Lock()
        self.version: str = next(self.answers())["status"]

    def answers(self) -> Iterator[Message]:
        assert self.process.stdout
        for line in self.process.stdout:
            if not line.endswith(b"\n"):
                break  # it ended in the middle of an answer
            answer = json.loads(line)
            yield answer
            if "status" in answer:
                return
        self.process.wait()
        yield {"status": "error", "cause": LOST, "explanation": LOST}

    def ask(self, verb: str, text: str) -> Iterator[Message]:
        assert self.process.stdin
        data = text.encode(errors="replace")
        with self.turn:
            try:
                self.process.stdin.write(f"{verb} {len(data)}\n".encode() + data)
                self.process.stdin.flush()
            except BrokenPipeError:
                pass  # the answer says so
            yield from self.answers()

    @contextmanager
    def taking_interrupts(self) -> Iterator[None]:
        """Python lets only its main thread handle signals, and a subshell runs on another."""
        if threading.current_thread() is not threading.main_thread():
            yield
            return
        before = signal.signal(signal.SIGINT, lambda *_: self.process.send_signal(signal.SIGINT))
        try:
            yield
        finally:
            signal.signal(signal.SIGINT, before)


def callee_end(code: str, cursor: int) -> int:
    """Where the name of the call that holds the cursor ends."""
    depth = 0
    for place in reversed(range(cursor)):
        depth += (code[place] in ")]}") - (code[place] in "([{")
        if depth < 0 and re.fullmatch(r"\w\(", code[place - 1:place + 1]):
            return place
        depth = max(depth, 0)
    return cursor


def forms(answer: Message) -> Message:
    """A value or a picture, by MIME type."""
    if "picture" in answer:
        return {"image/svg+xml": answer["picture"], "text/plain": UNSHOWN}
    if "latex" in answer:
        return {"text/plain": answer["value"], "text/latex": f"$\\displaystyle {answer['latex']}$"}
    return {"text/plain": answer["value"]} if "value" in answer else {}


def failure(answer: Message) -> Message:
    name, cause = {"refuted": ("Refuted", "a claim in this cell fails"),
                   "undecided": ("NotDecided", "a claim in this cell is not decided"),
                   }.get(answer["status"], ("Error", answer.get("cause", "")))
    return {"ename": name, "evalue": cause,
            "traceback": answer.get("explanation", cause).splitlines()}


class PolarformKernel(Kernel):
    implementation = "polarform"
    banner = "polarform: exact and symbolic spline mathematics"
    language_info = {"name": "polarform", "mimetype": "text/x-polarform", "file_extension": ".pf",
                     "codemirror_mode": "python", "pygments_lexer": "python"}

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self.engine = Session()
        self.implementation_version = self.engine.version
        self.language_info = {**self.language_info, "version": self.engine.version}

    @property
    def kernel_info(self) -> Message:
        """No subshells: the one engine runs one cell at a time."""
        return {**super().kernel_info, "supported_features": []}

    def publish(self, kind: str, content: Message) -> None:
        self.send_response(self.iopub_socket, kind, content)

    def show(self, answer: Message) -> None:
        if "text" in answer:
            self.publish("stream", {"name": "stdout", "text": answer["text"]})
        elif "note" in answer:
            self.publish("stream", {"name": "stderr", "text": f"note: {answer['note']}\n"})
        elif "picture" in answer:
            self.publish("display_data", {"data": forms(answer), "metadata": {}})
        elif "value" in answer:
            self.publish("execute_result", {"data": forms(answer), "metadata": {},
                                            "execution_count": self.execution_count})

    def evaluate(self, expression: str) -> Message:
        *shown, answer = self.engine.ask("run", expression)
        if answer["status"] != "ok":
            return {"status": "error", **failure(answer)}
        return {"status": "ok", "data": forms(shown[-1]) if shown else {}, "metadata": {}}

    def run_cell(self, code: str, silent: bool, expressions: dict[str, str]) -> Message:
        for answer in self.engine.ask("run", code):
            if not silent:
                self.show(answer)
        if answer["status"] == "ok":
            return {"status": "ok", "payload": [], "user_expressions": {
                name: self.evaluate(expression) for name, expression in expressions.items()}}
        if not silent:
            self.publish("error", failure(answer))
            # Only now, so that the user has been told of the loss.
            if self.engine.process.returncode is not None:
                self.engine = Session()
        return {"status": "error", **failure(answer)}

    def do_execute(self, code: str, silent: bool, store_history: bool = True,
                   user_expressions: Any = None, *unused: Any, **named: Any) -> Message:
        with self.engine.taking_interrupts():
            reply = self.run_cell(code, silent, user_expressions or {})
        return {**reply, "execution_count": self.execution_count}

    def do_complete(self, code: str, cursor_pos: int) -> Message:
        *_, answer = self.engine.ask("complete", code[:cursor_pos])
        return {"status": "ok", "matches": answer.get("found", "").split(), "metadata": {},
                "cursor_start": cursor_pos - len(answer.get("name", "")), "cursor_end": cursor_pos}

    def do_inspect(self, code: str, cursor_pos: int, *unused: Any, **named: Any) -> Message:
        rest = re.split(r"\W", code[cursor_pos:], maxsplit=1)[0]
        for end in cursor_pos + len(rest), callee_end(code, cursor_pos):
            *_, answer = self.engine.ask("explain", code[:end])
            if answer["status"] == "ok":
                return {"status": "ok", "found": True, "metadata": {},
                        "data": {"text/plain": answer["found"]}}
        return {"status": "ok", "found": False, "data": {}, "metadata": {}}

    def do_is_complete(self, code: str) -> Message:
        *_, answer = self.engine.ask("finished", code)
        if answer["status"] == "no":
            return {"status": "incomplete", "indent": "  "}
        return {"status": "complete"}

    def do_shutdown(self, restart: bool) -> Message:
        self.engine.process.kill()
        return {"status": "ok", "restart": restart}


if __name__ == "__main__":
    IPKernelApp.launch_instance(kernel_class=PolarformKernel)
