"""Keeping the workers busy, in memory that does not grow with the input."""

import time
from collections import deque
from collections.abc import Iterator
from concurrent.futures import FIRST_COMPLETED, Future, wait

from reference.search.feed import Feed
from reference.search.job import BatchResult
from reference.search.records import Record
from reference.search.workers import Workers

_BATCH_SECONDS = 0.2
_MOST_RECORDS = 1000
_MOST_AHEAD = 32  # times the capacity: how far the others may run while one batch is slow
_GLANCE_SECONDS = 0.2
_RECOUNT_SECONDS = 2


def in_order(feed: Feed, workers: Workers) -> Iterator[tuple[list[Record], BatchResult] | None]:
    """Each batch with its result, in the order of the input, and None after each wait."""
    pending: deque[tuple[list[Record], Future[BatchResult]]] = deque()
    size, capacity, recount = 1, 1, 0.0
    while pending or not feed.is_spent:
        if time.monotonic() >= recount:
            capacity, recount = workers.capacity(), time.monotonic() + _RECOUNT_SECONDS
        running = [future for _, future in pending if not future.done()]
        has_room = len(running) < capacity and len(pending) < _MOST_AHEAD * capacity
        if has_room and not feed.is_spent:
            if records := feed.take(size):
                pending.append((records, workers.submit(records)))
        elif not pending[0][1].done():
            wait(running, _GLANCE_SECONDS, FIRST_COMPLETED)
        while pending and pending[0][1].done():
            records, future = pending.popleft()
            yield records, (result := future.result())
            fitting = int(_BATCH_SECONDS * len(records) / max(result.seconds, 1e-6))
            size = max(1, min(fitting, 2 * size, _MOST_RECORDS))
        yield None
