"""Faults of the libraries below, and systems that lack what Linux has."""
import math
import os
import random
import select
import signal
import subprocess
import sys

import pytest
import sympy

# Takes away /proc/self/exe, and the main thread's knowledge of its stack.
WITHOUT_PROC = """
#define _GNU_SOURCE
#include <dlfcn.h>
#include <pthread.h>
#include <string.h>
#include <unistd.h>
char *realpath(const char *path, char *res)
{
    char *(*real)(const char *, char *) = dlsym(RTLD_NEXT, "realpath");
    return strncmp(path, "/proc/", 6) == 0 ? NULL : real(path, res);
}
int pthread_getattr_np(pthread_t thread, pthread_attr_t *res)
{
    int (*real)(pthread_t, pthread_attr_t *) = dlsym(RTLD_NEXT, "pthread_getattr_np");
    return gettid() == getpid() ? -1 : real(thread, res);
}
"""


def test_factors_need_no_folder_and_list_each_prime_once(polarform, tmp_path):
    rng = random.Random(1)
    wanted = [[[p, 1] for p in (100003, 100019, 100043, 100049, 100057)],
              [[33181, 3], [80387, 1], [112559, 3]]]
    for _ in range(30):
        primes = {sympy.nextprime(rng.getrandbits(rng.randint(2, 34))) for _ in range(6)}
        wanted.append([[p, rng.randint(1, 3)] for p in sorted(primes)])
    numbers = [math.prod(p**k for p, k in pairs) for pairs in wanted]
    gone = tmp_path / "gone"  # not even root can write in a folder that has been removed
    gone.mkdir()
    run = polarform("-e", f"factors({numbers})", cwd=gone, preexec_fn=gone.rmdir)
    assert run.stdout.strip() == str(wanted)


@pytest.fixture
def without_proc(tmp_path):
    if sys.platform != "linux":
        return dict(os.environ)
    library = tmp_path / "without.so"
    subprocess.run(["cc", "-shared", "-fPIC", "-xc", "-", "-o", library, "-ldl"],
                   input=WITHOUT_PROC, text=True, check=True)
    sanitizer = os.environ.get("ASAN_OPTIONS", "") + ":verify_asan_link_order=0"
    return {**os.environ, "LD_PRELOAD": str(library), "ASAN_OPTIONS": sanitizer}


def test_the_command_finds_its_files_without_proc(polarform, without_proc, tmp_path):
    (tmp_path / "alias").symlink_to(polarform.path)
    without_proc["PATH"] = f"/nowhere:{tmp_path}:{os.environ['PATH']}"
    for command in "alias", "./alias":
        run = subprocess.run([command, "kernel", "install", "--python", "echo"], cwd=tmp_path,
                             env=without_proc, capture_output=True, text=True, check=True)
        script, found = run.stdout.split()
        assert os.path.isfile(script) and os.path.samefile(found, polarform.path)


def test_runaway_recursion_stops_on_a_stack_of_unknown_size(polarform, without_proc):
    run = polarform("--limit", "recursion=1000000000", "-e", "f(n) = f(n + 1) + 1; f(0)",
                    env=without_proc, status=2)
    assert "limit of the stack" in run.stderr


def test_a_busy_engine_ends_with_its_kernel(polarform):
    cell = "1; [0 for i in 1..10^6 for j in 1..10^6 if false]"
    kernel = ("import subprocess, sys; engine = subprocess.Popen(sys.argv[1:]); "
              "print(engine.pid, file=sys.stderr, flush=True); engine.wait()")
    with subprocess.Popen([sys.executable, "-c", kernel, polarform.path, "kernel", "serve"],
                          stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                          bufsize=0) as process:
        engine = int(process.stderr.readline())
        process.stdin.write(f"run {len(cell)}\n{cell}".encode())
        assert b"status" in process.stdout.readline() and b"value" in process.stdout.readline()
        process.kill()
        ended = select.select([process.stdout], [], [], 30)[0]
        if not ended:
            os.kill(engine, signal.SIGKILL)
        assert ended and process.stdout.read() == b""


def test_a_cell_runs_off_the_main_thread(polarform, root):
    pytest.importorskip("ipykernel")
    program = """if True:
        import concurrent.futures, polarform_kernel
        kernel = polarform_kernel.PolarformKernel()
        reply = concurrent.futures.ThreadPoolExecutor().submit(kernel.do_execute, "1", True)
        print(reply.result()["status"], kernel.kernel_info["supported_features"])"""
    run = subprocess.run([sys.executable, "-B", "-c", program], cwd=root / "python/jupyter",
                         env={**os.environ, "POLARFORM": polarform.path}, capture_output=True,
                         text=True)
    assert run.stdout == "ok []\n", run.stderr
