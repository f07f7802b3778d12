"""Where batches run: in this process, on this machine's cores, or on a Dask cluster."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Future, ThreadPoolExecutor
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext, suppress
from multiprocessing.connection import Connection
from queue import SimpleQueue
from typing import NamedTuple, TypeVar

from certify.formats.errors import InputError, require_count
from reference.search.job import Batch, BatchResult, Job

_CONNECT_SECONDS = 10
_Task = TypeVar("_Task")
_Result = TypeVar("_Result")


class Workers(NamedTuple):
    submit: Callable[[Batch], Future[BatchResult]]
    capacity: Callable[[], int]  # the number of batches that keeps them all busy
    losses: tuple[type[BaseException], ...] = ()  # what it raises when they are gone


def start_workers(
    job: Job, jobs: int | None, scheduler: str | None
) -> AbstractContextManager[Workers]:
    if scheduler is not None:
        if jobs is not None:
            raise InputError("give either --jobs or --scheduler, not both")
        return _cluster(job, scheduler)
    count = _core_count() if jobs is None else require_count(jobs, "--jobs", least=1)
    return nullcontext(_here(job)) if count == 1 else _processes(job, count)


def _core_count() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _here(job: Job) -> Workers:
    def submit(batch: Batch) -> Future[BatchResult]:
        future: Future[BatchResult] = Future()
        future.set_result(job.run(batch))
        return future

    return Workers(submit, lambda: 1)


@contextmanager
def _processes(job: Job, count: int) -> Iterator[Workers]:
    with process_pool(job.run, count) as submit:
        yield Workers(submit, lambda: 2 * count, (BrokenExecutor,))


@contextmanager
def _cluster(job: Job, address: str) -> Iterator[Workers]:
    try:
        from distributed import Client, KilledWorker
        from distributed.client import ClosedClientError
        from distributed.comm import CommClosedError
    except ImportError:
        raise InputError('--scheduler needs the extra "dask": pip install ".[dask]"') from None
    try:
        client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"no Dask scheduler answers: {error}", address) from None

    def capacity() -> int:
        """Asked anew each time, since workers come and go."""
        return 2 * max(sum(client.nthreads().values()), 1)

    losses = KilledWorker, CancelledError, ClosedClientError, CommClosedError
    with client:
        executor = client.get_executor(pure=False)
        yield Workers(lambda batch: executor.submit(job.run, batch), capacity, losses)


@contextmanager
def process_pool(
    work: Callable[[_Task], _Result], count: int
) -> Iterator[Callable[[_Task], Future[_Result]]]:
    """Gives the function that submits a task. Leaving kills the workers, busy or not.

    Each worker has a pipe of its own. The standard pools share one, and wait forever if a worker
    dies while it writes there.
    """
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
