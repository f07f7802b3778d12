"""Running z3 under a time limit, and so that Ctrl-C stops it."""

import threading
import time
from collections.abc import Iterator
from concurrent.futures import Future, wait
from contextlib import contextmanager

import z3

from certify.core.outcome import Budget, Undecided


def solve(solver: z3.Solver, budget: Budget) -> z3.ModelRef | None:
    """A model, or None if z3 shows that there is none."""
    # z3's own handler would turn Ctrl-C into "unknown", or drop it if the answer is near.
    solver.set(ctrl_c=False)
    with memory_as_limit():
        answer = _check_aside(solver, budget)
    if answer == z3.unsat:
        return None
    if answer != z3.sat:
        budget.poll()
        raise Undecided(f"z3 gave up: {solver.reason_unknown()}")
    return solver.model()


@contextmanager
def memory_as_limit() -> Iterator[None]:
    try:
        yield
    except z3.Z3Exception as error:
        if "memory" not in str(error):
            raise
        raise Undecided("z3 ran out of memory") from None


def _check_aside(solver: z3.Solver, budget: Budget) -> z3.CheckSatResult:
    """In a thread of its own, for Python handles no signal while the main thread is inside z3.

    z3's `timeout` and `Solver.interrupt` act only once, and z3 forgets them if they come just as
    the check begins. So this thread keeps the time, and interrupts the context until z3 stops.
    """
    answer: Future[z3.CheckSatResult] = Future()

    def check() -> None:
        if answer.set_running_or_notify_cancel():
            try:
                answer.set_result(solver.check())
            except BaseException as error:
                answer.set_exception(error)

    thread = threading.Thread(target=check, daemon=True)
    interrupted = False
    try:
        thread.start()
        while not wait([answer], min(budget.remaining(), threading.TIMEOUT_MAX)).done:
            budget.poll()
        return answer.result()
    finally:
        while not (answer.cancel() or answer.done()):
            solver.ctx.interrupt()
            interrupted = True
            time.sleep(0.001)
        if not answer.cancelled():
            thread.join()
        if interrupted:  # a late interrupt stays in the context until the next check
            empty = z3.SimpleSolver(solver.ctx)
            z3.Z3_solver_check(solver.ctx.ref(), empty.solver)
