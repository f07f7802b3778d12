"""Where batches run: in this process, on this machine's cores, or on a Dask cluster."""

import os
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Future
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import NamedTuple

from certify.formats.errors import InputError, require_count
from reference.search.job import Batch, BatchResult, Job
from reference.search.processes import process_pool

_CONNECT_SECONDS = 10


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
