"""No input may end the interpreter, or leave the package unfit for the next call."""
import ctypes
import gc
import itertools
import math
import pickle
import sys
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from fractions import Fraction

import pytest
from package import SANITIZERS, load, python

pf = load()
(t,) = pf.symbols("t")
LINE = pf.bezier([0, 1])
plain_only = pytest.mark.skipif(bool(SANITIZERS), reason="a sanitizer has its own allocator")


def holding_itself():
    items = [1]
    items += [items, items]
    return items


def doubled(depth):
    items = []
    for _ in range(depth):
        items = [items, items]
    return items


BAD = [None, math.nan, -math.inf, 1j, {1: 2}, {1}, object(), "one", "1/0", "9^9^9^9", "\0",
       "\ud800", Decimal("NaN"), Decimal("1e999999999"), range(10**30), holding_itself(),
       doubled(100), itertools.count(), pf.sqrt]


@pytest.fixture
def short_lists():
    before = pf.limits()["length"]
    pf.set_limit("length", 2000)
    yield
    pf.set_limit("length", before)


def test_bad_input_is_an_error(short_lists):
    for bad in BAD:
        for call in (LINE, pf.sqrt, pf.number, lambda x: pf.bezier([0, x]), lambda x: pf.pi + x,
                     lambda x: pf.subs(t, t=x)):
            if not (call is pf.number and bad == "one"):
                with pytest.raises((pf.Error, TypeError)):
                    call(bad)
    assert LINE(0.5) == 0.5


def test_each_builtin_bears_odd_arguments(short_lists, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    odd = [0, -2**70, t, [], [[0, 1], [t]], "u", True, LINE, pf.rank([[t]])]
    refused = 0
    for function in filter(callable, vars(pf._builtins).values()):
        for arguments in [(), *zip(odd), *itertools.product(odd, repeat=2), *zip(*[odd] * 3)]:
            try:
                function(*arguments)
            except (pf.Error, TypeError):
                refused += 1
    assert refused > 5000


def test_threads_share_values():
    curve, formula = pf.bezier([0, 2**80, 1]), 1 / (t + pf.sqrt(2))

    def work(k):
        for _ in range(50):
            assert curve(Fraction(1, 2)) == 2**79 + Fraction(1, 4) and formula * k / formula == k
        return pf.elevate(curve, k)

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(work, range(12))) == [curve] * 12


@plain_only
def test_a_small_stack_and_a_fork():
    assert python("""
        import os, threading
        def work():
            pf.run("symbols t; f(n) = sin(f(n - 1)) if n > 0 else t; x = f(300); x")
            print(pf.sqrt(3**200000) == 3**100000, end=" ")
            try:
                pf.run("f(n) = f(n + 1); f(0)")
            except pf.Error as error:
                print(error.kind, flush=True)
        threading.stack_size(32768)
        thread = threading.Thread(target=work)
        thread.start(), thread.join()
        os._exit(work() or 0) if os.fork() == 0 else os.wait()""") == "True limit\nTrue limit"


@plain_only
def test_ctrl_c_stops_the_main_thread_alone():
    assert python("""
        import os, signal, threading
        signal.signal(signal.SIGINT, signal.default_int_handler)
        done, sums = threading.Event(), set()
        def beside():
            while not done.is_set():
                sums.add(pf.run("sum(k for k in 1..10^5)").values[0])
        thread = threading.Thread(target=beside)
        thread.start()
        try:
            threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT]).start()
            pf.run("sum(sum(1..10^6) for k in 1..10^6)")
        except KeyboardInterrupt:
            done.set(), thread.join()
            print(*sums, pf.sqrt(4))""") == "5000050000 2"


@plain_only
def test_ctrl_c_stops_an_array_while_python_runs_beside_it():
    pytest.importorskip("numpy")
    assert python("""
        import _thread, numpy, signal, threading, time
        signal.signal(signal.SIGINT, signal.default_int_handler)
        at, out = numpy.full(10**7, 0.3), numpy.zeros(10**7)
        def interrupt_once_started():
            while out[0] == 0:
                time.sleep(0.01)
            _thread.interrupt_main()
        threading.Thread(target=interrupt_once_started).start()
        try:
            pf.evaluate(pf.bezier(k % 7 for k in range(200)), at, out=out)
        except KeyboardInterrupt:
            print(out[-1])""") == "0.0"


@plain_only
def test_running_out_of_memory_is_an_error():
    assert python("""
        import resource
        resource.setrlimit(resource.RLIMIT_AS, (250 << 20, 250 << 20))
        for job in ["x = 2^(10^7); [x + k for k in 1..10^5]", "x = 1..10^7"]:
            try:
                pf.run(job)
            except pf.Error as error:
                print(error.message)
        print(pf.sqrt(4))""") == "out of memory\nout of memory\n2"


class Heap(ctypes.Structure):
    _fields_ = [("before", ctypes.c_size_t * 7), ("in_use", ctypes.c_size_t),
                ("after", ctypes.c_size_t * 2)]


@plain_only
def test_a_long_loop_leaks_nothing():
    measure = getattr(ctypes.CDLL(None), "mallinfo2", None) or pytest.skip("this needs glibc")
    measure.restype = Heap

    def use_after(rounds, start):
        for k in range(start, start + rounds):
            (x,) = pf.symbols(f"x{k}")
            pickle.loads(pickle.dumps([pf.bezier([x, 2**100])(1 / t), LINE]))
            pf.run('check "a": y == 1; y', y=x / x)
            with pytest.raises(pf.Error):
                LINE([1, "two"])
            with ThreadPoolExecutor(1) as pool:
                pool.submit(pf.sum, [3**100, x])
        gc.collect()
        sys._clear_type_cache()  # it keeps the names that were looked up last
        return measure().in_use, sys.getallocatedblocks()

    (heap, blocks), (later_heap, later_blocks) = use_after(50, 0), use_after(300, 50)
    assert later_heap - heap < 300 * 16 and later_blocks - blocks < 150
