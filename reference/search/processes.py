"""Worker processes with a pipe each.

The standard pools share one pipe, and wait forever if a worker dies while it writes there.
"""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Future, ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from multiprocessing.connection import Connection
from queue import SimpleQueue
from typing import TypeVar

_Task = TypeVar("_Task")
_Result = TypeVar("_Result")


@contextmanager
def process_pool(
    work: Callable[[_Task], _Result], count: int
) -> Iterator[Callable[[_Task], Future[_Result]]]:
    """Gives the function that submits a task. Leaving kills the workers, busy or not."""
    idle: SimpleQueue[Connection] = SimpleQueue()

    def ask(task: _Task) -> _Result:
        pipe = idle.get()
        try:
            pipe.send(task)
            result: _Result = pipe.recv()
        except (EOFError, OSError) as error:
            raise BrokenExecutor("a worker process has died") from error
        finally:
            idle.put(pipe)
        return result

    # A forked worker starts at once, and inherits a predicate that could not be pickled.
    context = multiprocessing.get_context("fork") if sys.platform == "linux" else multiprocessing
    with ExitStack() as pipes, ThreadPoolExecutor(count) as threads, ExitStack() as processes:
        for _ in range(count):
            ours, theirs = multiprocessing.Pipe()
            idle.put(pipes.enter_context(ours))
            with theirs:
                process = context.Process(target=_serve, args=(work, theirs))
                process.start()
            processes.callback(process.join)
            processes.callback(process.kill)
        yield lambda task: threads.submit(ask, task)


def _serve(work: Callable[[_Task], _Result], pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.freeze()  # or each collection would copy the pages shared with the parent
    threading.Thread(target=_end_with_parent, daemon=True).start()
    with suppress(EOFError, OSError):
        while True:
            pipe.send(work(pipe.recv()))


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(0)
