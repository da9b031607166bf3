"""Threads, signals and progress. The work that is stopped would take minutes, so no test needs a clock."""

import pickle
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy
import pytest
from conftest import in_new_process

import polyzeta as pz

ENDLESS = "pz.counting.semigroups(60)"
START = "import os, signal, threading, time, warnings, _thread, polyzeta as pz\nwarnings.simplefilter('ignore')\n"


def test_eight_threads_give_the_results_of_one(quiet, tmp_path):
    shared = pz.H(1, 2) + pz.zeta(2, 1)
    sequence = pz.Sequence("binomial(2n,n)")
    prepared = pz.prepare(shared)
    jobs = [
        lambda cache: pz.expand(shared**2, order=4, basis="even"),
        lambda cache: pz.reduce("zeta(15,3) + zeta(-7,2)", cache=cache),
        lambda cache: pz.reduce("Im(Li(2,1; I,-1))", cache=cache),
        lambda cache: pz.reduce("integrate(log(1+x)^2/(1+x^2), x=0..1)", cache=cache),
        lambda cache: pz.evaluate("zeta(5,2,1)*Li(3; 2+I)", 500),
        lambda cache: pz.reduce("c(n) = n + 2/n*sum(c(k), k=0..n-1); c(0) = t", symbols="t"),
        lambda cache: pz.mellin("HPL(1,0,-1; x)/(1+x)"),
        lambda cache: pz.shuffle("abab", "bba", "ab"),
        lambda cache: sequence[3000] % 1009,
        lambda cache: prepared(numpy.linspace(1, 9, 500)).tobytes(),
        lambda cache: pickle.loads(pickle.dumps(shared * shared)).to_sympy(),
    ]
    together = threading.Barrier(8)

    def all_from(first):
        together.wait()
        results = {i % len(jobs): jobs[i % len(jobs)](tmp_path / "eight") for i in range(first, first + len(jobs))}
        return [results[i] for i in range(len(jobs))]

    with ThreadPoolExecutor(8) as pool:
        of_eight = list(pool.map(all_from, range(8)))
    assert of_eight == [[job(tmp_path / "one") for job in jobs]] * 8


def test_settings_belong_to_their_thread():
    with pz.settings(basis="pi"), ThreadPoolExecutor(1) as pool:
        assert str(pool.submit(pz.reduce, "zeta(2)").result()) == "zeta(2)"
        assert str(pz.reduce("zeta(2)", symbols="a")) == "1/6*pi^2"


@pytest.mark.parametrize(
    "interrupt",
    ["os.kill(os.getpid(), signal.SIGINT)", "_thread.interrupt_main()", "os.kill(os.getpid(), signal.SIGALRM)"],
)
def test_ctrl_c_stops_the_work(interrupt):
    """The timer's thread can run only since the work has released the lock."""
    script = f"""
for number in (signal.SIGINT, signal.SIGALRM):
    signal.signal(number, signal.default_int_handler)
for work in (lambda: {ENDLESS}, lambda: pz.table(22, cache=False)):
    threading.Timer(0.3, lambda: {interrupt}).start()
    try:
        work()
    except KeyboardInterrupt:
        print(pz.reduce("zeta(2,1)"))
"""
    assert in_new_process(START + script) == "zeta(3)\n" * 2


def test_work_outlasts_signals_whose_handlers_return():
    script = """
heard = []
signal.signal(signal.SIGALRM, lambda *_: heard.append(1))
read, write = os.pipe()
os.set_blocking(write, False)
signal.set_wakeup_fd(write, warn_on_full_buffer=False)
signal.setitimer(signal.ITIMER_REAL, 0.01, 0.01)
count = pz.counting.semigroups(35)[-1]
signal.setitimer(signal.ITIMER_REAL, 0)
print(count, bool(heard), signal.set_wakeup_fd(-1) == write, os.read(read, 1)[0] == signal.SIGALRM)
"""
    assert in_new_process(START + script) == "66687201 True True True\n"


def test_the_interpreter_ends_while_a_thread_works():
    script = f"threading.Thread(target=lambda: {ENDLESS}, daemon=True).start()\ntime.sleep(0.3)\nprint('over')"
    assert in_new_process(START + script) == "over\n"


def test_a_forked_child_works_and_can_be_stopped():
    script = f"""
pz.counting.semigroups(30)
if os.fork() == 0:
    print(pz.counting.semigroups(30)[-1], end=" ")
    threading.Timer(0.3, _thread.interrupt_main).start()
    signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        {ENDLESS}
    except KeyboardInterrupt:
        print("stopped", flush=True)
    os._exit(0)
os.wait()
"""
    assert in_new_process(START + script) == "5646773 stopped\n"


def test_progress_is_reported_and_can_stop_the_work():
    fractions = []

    def progress(fraction):
        fractions.append((fraction, str(pz.reduce("zeta(2,1)"))))
        if len(fractions) == 3:
            raise InterruptedError

    with (
        pytest.warns(pz.Note, match="will take about"),
        pytest.raises(InterruptedError),
        pz.settings(progress=progress),
    ):
        pz.counting.semigroups(50)
    assert len(fractions) == 3
    assert fractions == sorted(fractions)
    assert all(0 <= fraction < 1 and text == "zeta(3)" for fraction, text in fractions)


def test_a_time_limit(quiet):
    with pytest.raises(TimeoutError, match=r"0\.2 s"):
        pz.expand("H({1}^60)", time_limit=0.2)
    slow = pz.prepare(pz.S(2, 1, 1))
    with pytest.raises(TimeoutError), pz.settings(time_limit=0.05):
        slow(numpy.full(10**6, -9999.5))
    assert pz.reduce("zeta(2,1)", time_limit=float("inf")) == pz.zeta(3)


def test_importing_brings_no_other_system():
    script = (
        "import sys, polyzeta as pz; float(pz.reduce('zeta(2,1)')); pz.prepare(pz.H(1))(2); print(*sys.modules)"
    )
    assert not {"numpy", "sympy", "mpmath", "sage"} & set(in_new_process(script).split())
