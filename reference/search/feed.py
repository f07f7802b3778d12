"""Reading ahead in a thread, so that results are saved while the input stalls."""

import contextvars
import queue
import threading
import time
from collections import deque
from collections.abc import Iterator
from contextlib import suppress

from reference.search.records import Record

_MOST_WAITING = 16  # lists of records
_GLANCE_SECONDS = 0.05


class Feed:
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
        end = time.monotonic() + _GLANCE_SECONDS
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
                self._queue.put(arrival, timeout=_GLANCE_SECONDS)
                return True
        return False
