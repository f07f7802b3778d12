"""Run the statements, and print a line for each."""

import argparse
import os
import sys
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from importlib import import_module

from specs.statement import Refuted, Statement

# Each has a function `statements(full)`.
GROUPS = ("all_sizes", "bounded", "exhaustive")


def main() -> int:
    parser = argparse.ArgumentParser("python -m specs", description=__doc__)
    parser.add_argument("--full", action="store_true", help="the larger bounds, which take long")
    parser.add_argument("--group", action="append", choices=GROUPS, help="only this; repeatable")
    parser.add_argument("--only", default="", metavar="TEXT", help="only names that hold this")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="default: all cores")
    options = parser.parse_args()
    chosen = [
        statement
        for group in options.group or GROUPS
        for statement in import_module(f"specs.{group}").statements(options.full)
        if options.only in statement.name
    ]
    if not chosen or options.jobs < 1:
        parser.error("that leaves nothing to run")
    return run(chosen, options.jobs)


def run(statements: Sequence[Statement], processes: int) -> int:
    """The exit code: 0 only if each statement holds, on at least one case."""
    failures = 0
    with ProcessPoolExecutor(processes) as pool:
        pending = [[pool.submit(_timed, job) for job in each.jobs] for each in statements]
        for statement, futures in zip(statements, pending, strict=True):
            try:
                results = [future.result() for future in futures]
                if not (cases := sum(count for count, _ in results)):
                    raise Refuted("no case was run")
                verdict, detail = "holds", f"{cases:,} cases, {sum(s for _, s in results):.1f} s"
            except Exception as error:  # a crash is a failure too
                failures += 1
                verdict, detail = "FAILS", f"{type(error).__name__}: {error}"
            print(f"{verdict}  {statement.name} [{statement.bound}] ({detail})", flush=True)
    print(f"{len(statements) - failures} of {len(statements)} statements hold")
    return 1 if failures else 0


def _timed(job: Callable[[], int]) -> tuple[int, float]:
    start = time.process_time()
    return job(), time.process_time() - start


if __name__ == "__main__":
    sys.exit(main())
