"""The two ways in which a check ends without accepting."""

import math
import time
from collections.abc import Iterable, Sized

LOOP_COST = 4  # the work of a look at a neighbor in a Python loop, not in a set operation
BUILDING_COST = 100  # the work of storing a neighbor, so that a limit on work limits memory too


class Rejection(Exception):
    """A failed condition, with the vertices and the bags that break it."""

    def __init__(
        self, rule: str, reason: str, vertices: Iterable[int] = (), bags: Iterable[int] = ()
    ) -> None:
        super().__init__(reason)
        self.rule = rule
        self.reason = reason
        self.vertices = list(dict.fromkeys(vertices))
        self.bags = list(bags)
        self.step: int | None = None
        self.hubs = 0  # among `vertices`, -1 to -hubs are the hubs of vortices


def require_count(rule: str, owners: Sized, noun: str, entries: Sized, entry_noun: str) -> None:
    """Require one entry for each owner."""
    if len(owners) != len(entries):
        raise Rejection(rule, f"there are {len(owners)} {noun} but {len(entries)} {entry_noun}")


class Undecided(Exception):
    """A limit was reached before the answer."""


class Budget:
    """Limits on time and work, for every loop that can cost more than reading the input."""

    def __init__(self, seconds: float = math.inf, work: float = math.inf) -> None:
        self.seconds = seconds
        self.work = work
        self._spent = 0
        self._end = time.monotonic() + seconds

    def remaining(self) -> float:
        return self._end - time.monotonic()

    def poll(self) -> None:
        if self.remaining() <= 0:
            raise Undecided(f"the time limit of {self.seconds:g} s was reached")

    def spend(self, work: int) -> None:
        """Count work on evidence before it is done. A unit is about one look at a neighbor."""
        self._spent += work
        if self._spent > self.work:
            reason = f"checking this evidence takes more than the limit of {self.work:.0f} steps"
            raise Undecided(f"{reason}; --limit-work raises it")
        self.poll()
