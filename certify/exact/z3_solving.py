"""Running z3 under a time limit, and so that Ctrl-C stops it."""

import threading
import time
from collections.abc import Iterator
from concurrent.futures import Future
from contextlib import contextmanager

import z3

from certify.core.outcome import Budget, Undecided

_LONGEST_TIMEOUT_MS = 2**32 - 1  # z3 wraps larger ones around


def solve(solver: z3.Solver, budget: Budget) -> z3.ModelRef | None:
    """A model, or None if z3 shows that there is none."""
    timeout = int(min(max(budget.remaining() * 1000, 0) + 1, _LONGEST_TIMEOUT_MS))
    # z3's own handler would turn Ctrl-C into "unknown", or drop it if the answer is near.
    solver.set(timeout=timeout, ctrl_c=False)
    is_main = threading.current_thread() is threading.main_thread()
    with memory_as_limit():
        answer = _check_aside(solver) if is_main else solver.check()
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


def _check_aside(solver: z3.Solver) -> z3.CheckSatResult:
    """Python handles signals only in the main thread, and only while that is not inside z3."""
    answer: Future[z3.CheckSatResult] = Future()

    def check() -> None:
        if answer.set_running_or_notify_cancel():
            try:
                answer.set_result(solver.check())
            except BaseException as error:
                answer.set_exception(error)

    thread = threading.Thread(target=check, daemon=True)
    try:
        thread.start()
        return answer.result()
    finally:
        while not (answer.cancel() or answer.done()):
            solver.interrupt()  # repeatedly, for it has no effect before the check has begun
            time.sleep(0.001)
        if not answer.cancelled():
            thread.join()
