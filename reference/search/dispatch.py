"""Keeping the workers busy, in memory that does not grow with the input."""

import contextvars
import queue
import threading
import time
from collections import deque
from collections.abc import Iterator
from concurrent.futures import FIRST_COMPLETED, Future, wait
from contextlib import suppress
from itertools import chain

from certify.formats.graphs.many import Record
from reference.search.job import Batch, BatchResult
from reference.search.workers import Workers

_MOST_WAITING = 16  # lists of records
_INPUT_GLANCE_SECONDS = 0.05
_BATCH_SECONDS = 0.1
_MOST_RECORDS = 1000
_MOST_AHEAD = 32  # times the capacity: how far the others may run while one batch is slow
_GLANCE_SECONDS = 0.2
_RECOUNT_SECONDS = 2

_Sent = tuple[list[Record], Future[BatchResult]]


class Feed:
    """Reads ahead in a thread, so that results are saved while the input stalls."""

    def __init__(self, arrivals: Iterator[list[Record]]) -> None:
        self.is_spent = False
        self.failure: BaseException | None = None  # what ended the input, after its records
        self._records: deque[Record] = deque()
        self._queue: queue.Queue[list[Record] | BaseException | None] = queue.Queue(_MOST_WAITING)
        self._is_closed = False
        read = contextvars.copy_context().run
        threading.Thread(target=read, args=(self._read, arrivals), daemon=True).start()

    def take(self, most: int) -> list[Record]:
        """Fewer, or none, if the input is slow or ends."""
        end = time.monotonic() + _INPUT_GLANCE_SECONDS
        with suppress(queue.Empty):
            while len(self._records) < most and not self._is_closed:
                arrival = self._queue.get(timeout=max(end - time.monotonic(), 0))
                if isinstance(arrival, list):
                    self._records += arrival
                else:
                    self.failure, self._is_closed = arrival, True
        taken = [self._records.popleft() for _ in range(min(most, len(self._records)))]
        self.is_spent = self._is_closed and not self._records
        return taken

    def close(self) -> None:
        self._is_closed = True

    def _read(self, arrivals: Iterator[list[Record]]) -> None:
        try:
            if all(map(self._put, arrivals)):
                self._put(None)
        except BaseException as error:
            self._put(error)

    def _put(self, arrival: list[Record] | BaseException | None) -> bool:
        while not self._is_closed:
            with suppress(queue.Full):
                self._queue.put(arrival, timeout=_INPUT_GLANCE_SECONDS)
                return True
        return False


def in_order(feed: Feed, workers: Workers) -> Iterator[tuple[list[Record], BatchResult] | None]:
    """Each batch with its result, in the order of the input, and None after each wait."""
    # In the order of the input: batches split off a remainder, that remainder, and later batches.
    urgent: deque[_Sent] = deque()
    remainder: list[Record] = []
    later: deque[_Sent] = deque()
    size, capacity, recount = 1, 1, 0.0
    while urgent or remainder or later or not feed.is_spent:
        if time.monotonic() >= recount:
            capacity, recount = workers.capacity(), time.monotonic() + _RECOUNT_SECONDS
        running = [future for _, future in chain(urgent, later) if not future.done()]
        has_room = len(running) < capacity
        if has_room and remainder:
            records, remainder = remainder[:size], remainder[size:]
            urgent.append((records, workers.submit(Batch(records))))
        elif has_room and len(later) < _MOST_AHEAD * capacity and not feed.is_spent:
            if records := feed.take(size):
                later.append((records, workers.submit(Batch(records))))
        else:
            wait(running, _GLANCE_SECONDS, FIRST_COMPLETED)

        while (front := urgent if urgent or remainder else later) and front[0][1].done():
            records, future = front.popleft()
            yield records, (result := future.result())
            fitting = int(_BATCH_SECONDS * len(result.judged) / max(result.seconds, 1e-6))
            size = max(1, min(fitting, 2 * size, _MOST_RECORDS))
            if rest := records[len(result.judged) :]:
                # Rare among the urgent ones, which are small: those behind it are done again.
                behind = (record for batch, _ in urgent for record in batch)
                remainder, size = [*rest, *behind, *remainder], 1
                urgent.clear()
        yield None
