"""Local search on an embedding: take an edge out, and put it back where it splits a face."""

from collections.abc import Iterator
from random import Random

from certify.formats.embedded.faces import RotationSystem


class Descent:
    """An embedding of a 2-connected graph, whose number of faces never falls.

    A corner of a vertex is named by the neighbor that it follows.
    """

    def __init__(self, start: RotationSystem, random: Random) -> None:
        self.steps = 0
        self._random = random
        self._next = [dict(zip(at, at[1:] + at[:1], strict=True)) for at in start.rotations]
        self._previous = [{after: v for v, after in turn.items()} for turn in self._next]
        self._twisted: list[set[int]] = [set() for _ in start.rotations]
        for u, v in start.twisted:
            self._twisted[u].add(v)
            self._twisted[v].add(u)

    def move(self, u: int, v: int) -> int:
        """Move the edge to a random best place, and give the number of faces gained."""
        if len(self._next[u]) > len(self._next[v]):
            u, v = v, u
        was_twisted = v in self._twisted[u]
        old_at_u, old_at_v = self._unlink(u, v), self._unlink(v, u)

        # An edge between two faces merges them. Within one, it splits the face or twists it.
        had = -1
        shared = []
        for at_u, at_v in self._shared_faces(u, v):
            shared.append((at_u, at_v))
            if old_at_u in at_u and old_at_v in at_v:
                had = int(was_twisted == (at_u[old_at_u] != at_v[old_at_v]))
        choice = self._random.choice
        if shared:
            at_u, at_v = choice(shared)
            after_u, after_v = choice(list(at_u)), choice(list(at_v))
            twisted = at_u[after_u] != at_v[after_v]
        else:
            after_u, after_v = choice(list(self._next[u])), choice(list(self._next[v]))
            twisted = choice((False, True))
            self.steps += len(self._next[v])
        self._link(u, v, after_u, twisted)
        self._link(v, u, after_v, twisted)
        return (1 if shared else -1) - had

    def result(self) -> RotationSystem:
        rotations = []
        for turn in self._next:
            around = [min(turn)]
            while len(around) < len(turn):
                around.append(turn[around[-1]])
            rotations.append(around)
        twisted = [(u, v) for u, ends in enumerate(self._twisted) for v in sorted(ends) if u < v]
        return RotationSystem(rotations, twisted)

    def _shared_faces(self, u: int, v: int) -> Iterator[tuple[dict[int, bool], dict[int, bool]]]:
        """For each face at both vertices: its corners there, and if it passes them forward."""
        following, preceding, twisted = self._next, self._previous, self._twisted
        traced: set[int] = set()
        for start in following[u]:
            if start in traced:
                continue
            at_u: dict[int, bool] = {}
            at_v: dict[int, bool] = {}
            came, at, forward = start, u, True
            length = 0
            while True:
                out = following[at][came] if forward else preceding[at][came]
                if at == u:
                    if (corner := came if forward else out) in at_u:
                        break
                    at_u[corner] = forward
                elif at == v:
                    at_v[came if forward else out] = forward
                if out in twisted[at]:
                    forward = not forward
                came, at = at, out
                length += 1
            self.steps += length
            traced.update(at_u)
            if at_v:
                yield at_u, at_v

    def _unlink(self, u: int, v: int) -> int:
        """Take v out of u's rotation, and give the corner that is left."""
        before, after = self._previous[u].pop(v), self._next[u].pop(v)
        self._next[u][before], self._previous[u][after] = after, before
        self._twisted[u].discard(v)
        return before

    def _link(self, u: int, v: int, corner: int, twisted: bool) -> None:
        after = self._next[u][corner]
        self._next[u][corner], self._next[u][v] = v, after
        self._previous[u][after], self._previous[u][v] = v, corner
        if twisted:
            self._twisted[u].add(v)
