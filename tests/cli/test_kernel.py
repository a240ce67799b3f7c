import os
import subprocess
import tempfile

import pytest
from conftest import Command

kernel_test = pytest.importorskip("jupyter_kernel_test")


class TestKernel(kernel_test.KernelTests):
    kernel_name = "polarform"
    language_name = "polarform"
    file_extension = ".pf"
    code_hello_world = 'check "hello, world": 1 + 1 == 2'
    code_generate_error = "1/0"
    code_execute_result = [{"code": "0.1 + 0.2", "result": "3/10"},
                           {"code": "1/3", "mime": "text/latex",
                            "result": "$\\displaystyle \\frac{1}{3}$"}]
    code_display_data = [{"code": "plot(bezier([(0, 0), (1, 2)]))", "mime": "image/svg+xml"}]
    code_inspect_sample = "bspline(2, [0, "
    completion_samples = [{"text": "2·insert_k", "matches": {"insert_knot"}},
                          {"text": "erra", "matches": {"erratum"}}]
    complete_code_samples = ["1", "f(x) = x # (", '"("']
    incomplete_code_samples = ["[1,", "1 +", 'check "a":']

    @classmethod
    def setUpClass(cls):
        cls.prefix = tempfile.TemporaryDirectory()
        Command(cls.prefix.name)("kernel", "install", "--prefix", cls.prefix.name)
        os.environ["JUPYTER_PATH"] = os.path.join(cls.prefix.name, "share/jupyter")
        super().setUpClass()

    def printed(self, code):
        reply, outputs = self.execute_helper(code)
        self.assertEqual(reply["content"]["status"], "ok")
        return outputs[-1]["content"]["data"]["text/plain"]

    def test_an_interrupt_keeps_the_definitions(self):
        self.flush_channels()
        self.kc.execute("kept = 5; kept; [0 for i in 1..10^6 for j in 1..10^5 if false]")
        while self.kc.get_iopub_msg(timeout=60)["msg_type"] != "execute_result":
            pass
        self.km.interrupt_kernel()
        self.assertEqual(self.kc.get_shell_msg(timeout=60)["content"]["evalue"], "interrupted")
        while self.kc.get_iopub_msg(timeout=60)["msg_type"] != "status":
            pass
        self.km.interrupt_kernel()
        self.assertEqual(self.printed("kept"), "5")

    def test_errors_are_readable(self):
        self.flush_channels()
        reply, _ = self.execute_helper("symbols t\n2t", stop_on_error=False)
        self.assertIn("hint: a product needs its *, as in 2*t", reply["content"]["traceback"])
        reply, _ = self.execute_helper('check "wrong": 1 == 2', stop_on_error=False)
        self.assertEqual(reply["content"]["ename"], "Refuted")
        undecided = 'symbols a; check "open": cos(a) != 1/3 where true'
        reply, _ = self.execute_helper(undecided, stop_on_error=False)
        self.assertEqual(reply["content"]["ename"], "NotDecided")

    def test_user_expressions(self):
        self.flush_channels()
        reply = self.kc.execute_interactive("k = 6", user_expressions={"a": "k/4", "b": "k/0"},
                                            timeout=60)
        results = reply["content"]["user_expressions"]
        self.assertEqual(results["a"]["data"]["text/plain"], "3/2")
        self.assertEqual(results["b"]["status"], "error")

    def test_a_lost_session_is_reported_and_replaced(self):
        self.flush_channels()
        subprocess.run(["pkill", "-KILL", "-P", str(self.km.provisioner.pid)], check=True)
        self.kc.execute_interactive("", silent=True, stop_on_error=False, timeout=60)
        self.kc.complete("bez", reply=True, timeout=60)
        while self.kc.get_iopub_msg(timeout=60)["content"] != {"execution_state": "idle"}:
            pass
        reply, _ = self.execute_helper("1", stop_on_error=False)
        self.assertIn("definitions are lost", reply["content"]["evalue"])
        self.assertEqual(self.printed("6*7"), "42")
