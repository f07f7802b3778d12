"""Tight cycles: cycles of G+ that consist of at most six geodesics of G.

The parts found so far lie end to end in one list, so a subpath of a part, in either direction,
is a `range` of places in that list. Splitting a cycle then takes constant time at any length.
"""

Path = range
Side = list[Path]  # consecutive paths of a cycle
Cycle = list[Path]  # P_1..P_k, running with the enclosed region on their left


def three_sides(cycle: Cycle) -> tuple[Side, Side, Side]:
    """Q_1, Q_2, Q_3: each is one geodesic of the cycle, or two consecutive ones."""
    paths = list(cycle)
    while len(paths) < 3:
        # The halves still count as one part, since they keep their places.
        at = max(range(len(paths)), key=lambda index: len(paths[index]))
        half = len(paths[at]) // 2
        paths[at : at + 1] = paths[at][:half], paths[at][half:]
    one_third, two_thirds = len(paths) // 3, 2 * len(paths) // 3
    return paths[:one_third], paths[one_third:two_thirds], paths[two_thirds:]


def side_from(side: Side, place: int) -> Side:
    """The subpath of a side from a place to its end."""
    at = 0 if place in side[0] else 1
    return [side[at][side[at].index(place) :], *side[at + 1 :]]


def side_up_to(side: Side, place: int) -> Side:
    """The subpath of a side from its start to a place, inclusive."""
    at = 0 if place in side[0] else 1
    return [*side[:at], side[at][: side[at].index(place) + 1]]
