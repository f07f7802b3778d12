"""The time limit of one search for a minimum."""

import math
import time


class OutOfTime(Exception):
    pass


class Clock:
    def __init__(self, seconds: float | None = None) -> None:
        self._end = math.inf if seconds is None else time.monotonic() + seconds

    def stop(self) -> None:
        self._end = -math.inf

    def remaining(self) -> float:
        return self._end - time.monotonic()

    def poll(self) -> None:
        if time.monotonic() >= self._end:
            raise OutOfTime
