"""How a call of z3 ends when it has no answer."""

import signal
import threading
from itertools import combinations

import pytest
import z3

from certify.core.outcome import Budget, Undecided
from certify.exact.z3_formula import FormulaSolver


def pigeons(holes):
    """One more than there are holes. Beyond a dozen, z3 takes hours."""
    rows = [range(at * holes + 1, (at + 1) * holes + 1) for at in range(holes + 1)]
    apart = [(-u, -v) for hole in zip(*rows, strict=True) for u, v in combinations(hole, 2)]
    lines = [" ".join(map(str, [*clause, 0])) for clause in [*rows, *apart]]
    return "\n".join([f"p cnf {rows[-1][-1]} {len(lines)}", *lines, ""])


@pytest.mark.parametrize("delay", [0, 0.1], ids=["before the check", "during the check"])
def test_ctrl_c_stops_z3_and_leaves_it_usable(monkeypatch, delay):
    check, answers = z3.Solver.check, []
    press = threading.Timer(delay, signal.pthread_kill, [threading.get_ident(), signal.SIGINT])

    def interrupted_check(solver):
        press.start()
        answers.append((check(solver), solver.reason_unknown()))
        return answers[0][0]

    monkeypatch.setattr(z3.Solver, "check", interrupted_check)
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)  # a job may ignore it
    try:
        with pytest.raises(KeyboardInterrupt):
            FormulaSolver(Budget(60)).coloring(pigeons(20), {})
    finally:
        signal.signal(signal.SIGINT, previous)
    [(answer, reason)] = answers
    assert answer == z3.unknown
    assert reason != "timeout"
    monkeypatch.undo()
    assert FormulaSolver(Budget()).coloring(pigeons(3), {}) is None


def test_the_time_limit_is_undecided():
    with pytest.raises(Undecided, match="time limit"):
        FormulaSolver(Budget(0.1)).coloring(pigeons(20), {})


def test_the_time_limit_holds_if_z3_forgets_its_timeout_and_an_interrupt(monkeypatch):
    """It does so if they come just as the check begins. The formula would end in ten seconds."""
    monkeypatch.setattr(z3.Solver, "set", lambda *_, **__: None)
    monkeypatch.setattr(z3.Solver, "interrupt", lambda _: None)
    dimacs = pigeons(10)
    for attempt in range(100):
        with pytest.raises(Undecided, match="time limit"):
            FormulaSolver(Budget(attempt * 5e-5)).coloring(dimacs, {})
    assert FormulaSolver(Budget()).coloring(pigeons(3), {}) is None


@pytest.mark.parametrize("method", ["from_string", "check"])
@pytest.mark.parametrize(
    ("message", "raised"), [(b"out of memory", Undecided), (b"parser error", z3.Z3Exception)]
)
def test_only_a_lack_of_memory_is_undecided(monkeypatch, method, message, raised):
    def fail(*_):
        raise z3.Z3Exception(message)

    monkeypatch.setattr(z3.Solver, method, fail)
    with pytest.raises(raised):
        FormulaSolver(Budget()).coloring(pigeons(2), {})
