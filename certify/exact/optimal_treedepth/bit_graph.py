"""A subgraph whose sets of vertices are numbers: bit i stands for its vertex i."""

from collections.abc import Collection, Iterator
from heapq import heapify, heappop, heappush

from certify.core.graph import Graph
from certify.exact.bit_sets import bits


class BitGraph:
    def __init__(self, graph: Graph, vertices: Collection[int]) -> None:
        self.names = sorted(vertices, key=lambda name: (len(graph[name]), name))
        self.bit = bit = {name: 1 << vertex for vertex, name in enumerate(self.names)}
        self.around = [sum(bit.get(other, 0) for other in graph[name]) for name in self.names]
        self.everything = (1 << len(bit)) - 1

    def named(self, members: int) -> list[int]:
        return list(map(self.names.__getitem__, bits(members)))

    def components(self, members: int) -> list[int]:
        """The largest first."""
        around, found = self.around, []
        while members:
            before, frontier = members, 1 << members.bit_length() - 1
            members ^= frontier
            while frontier and members:
                vertex = frontier.bit_length() - 1
                reached = around[vertex] & members
                members ^= reached
                frontier ^= reached | 1 << vertex
            found.append(before ^ members)
        return sorted(found, key=int.bit_count, reverse=True)

    def connected(self, members: int, within: int) -> int:
        """Add shortest paths until the set is connected."""
        while len(pieces := self.components(members)) > 1:
            layers, others = [pieces[-1]], members ^ pieces[-1]
            unseen = within ^ pieces[-1]
            while not layers[-1] & others:
                layer = 0
                for vertex in bits(layers[-1]):
                    layer |= self.around[vertex] & unseen
                unseen ^= layer
                layers.append(layer)
            vertex = (layers[-1] & others).bit_length() - 1
            for layer in layers[-2:0:-1]:
                vertex = (self.around[vertex] & layer).bit_length() - 1
                members |= 1 << vertex
        return members

    def densest_first(self, members: int, degree: dict[int, int]) -> list[int]:
        """The reverse of deleting vertices of least degree, each next to the last if possible."""
        left, deleted = dict(degree), []
        queue = [(count, 0, vertex) for vertex, count in degree.items()]
        heapify(queue)
        while left:
            if (vertex := heappop(queue)[2]) in left:
                del left[vertex]
                deleted.append(vertex)
                members ^= 1 << vertex
                for other in bits(self.around[vertex] & members):
                    left[other] -= 1
                    heappush(queue, (left[other], -len(deleted), other))
        return deleted[::-1]

    def blocks(self, members: int, pivot: int) -> Iterator[tuple[int, int]]:
        """Those that the rule "separators" demands, each with its boundary.

        Most of the solver's time goes here, so the search for components is written out in place.
        """
        around, seen, pending = self.around, {0}, [[members ^ 1 << pivot]]
        while pending:
            for rest in pending.pop():
                while rest not in seen:
                    seen.add(before := rest)
                    frontier = 1 << rest.bit_length() - 1
                    rest, touched = rest ^ frontier, 0
                    while frontier:
                        vertex = frontier.bit_length() - 1
                        touched |= (neighbors := around[vertex])
                        rest ^= (reached := neighbors & rest)
                        frontier ^= reached | 1 << vertex
                    block = before ^ rest
                    if not rest or block not in seen:
                        seen.add(block)
                        boundary = touched & (members ^ block)
                        yield block, boundary
                        pending.append([block & ~around[each] for each in bits(boundary)])
