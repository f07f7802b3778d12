"""Rule `partition` (Lemma 7). In the quotient, a part's first vertex stands for it.

The form with layers is that of Debski, Felsner, Micek and Schroeder.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from certify.core.geodesics import DistanceWitness, check_geodesics
from certify.core.goal import Checked, Goal, renumbered, require_distinct, require_fixes
from certify.core.graph import check_parts, quotient
from certify.core.layers import check_layers
from certify.core.surface import Surface, check_surface


@dataclass(frozen=True)
class Partition:
    parts: Sequence[Sequence[int]]
    witnesses: Sequence[DistanceWitness] | None  # given when the parts are claimed to be geodesics
    surface: Surface | None
    premise: int
    layers: Sequence[int] | None = None

    def check(self, goal: Goal) -> Checked:
        """The premise colors the quotient, and the colors also tell a part's vertices apart.

        >>> rule = Partition([[0, 1], [2]], witnesses=None, surface=None, premise=0)
        >>> change = valid(rule, graph("0-1-2"), colors=[1, 2, 3], p=1)
        >>> change(layers=[0, 1])  # with layers, each vertex needs one
        partition.layers
        >>> change(layers=[0, 2, 2])  # no edge may skip a layer
        partition.edges
        >>> change(layers=[0, 1, 1], colors=[1, 1, 2])  # the color must fix it modulo p + 1
        partition.residue
        >>> change(colors=[1, 1, 2])  # colors must differ in a part, or in each layer of it
        partition.apart
        >>> change(colors=[1, 2, 1])  # the color must fix the premise's color of the part
        partition.colors
        """
        part_of = check_parts(goal.graph, self.parts)
        checked = Checked()
        if self.witnesses is not None:
            check_geodesics(goal.graph, self.parts, self.witnesses, goal.budget)
            checked = Checked(geodesics=len(self.parts))
        if (surface := self.surface) is not None:
            check_surface(goal.graph, goal.colors.keys(), self.parts, surface, goal.budget)
            cut_graphs = 0 if surface.cut is None else 1
            checked = Checked(geodesics=len(surface.geodesics), cut_graphs=cut_graphs)
        self._check_apart(goal)

        image = {vertex: self.parts[index][0] for vertex, index in part_of.items()}
        inner = goal.premise(self.premise, quotient(goal.graph, image))
        lifted = {vertex: inner[first] for vertex, first in image.items()}
        reason = f"two vertices share a color, but their parts do not in step {self.premise}"
        require_fixes("partition.colors", reason, goal.graph, goal.colors, lifted)
        return checked

    def _check_apart(self, goal: Goal) -> None:
        cells, reason = self.parts, "two vertices of a part share a color"
        if self.layers is not None:
            layer_of = check_layers("partition", goal, self.layers)
            # Renumbered, since layer numbers can be chosen to collide in a dict.
            number = dict(zip(layer_of, renumbered(self.layers), strict=True))
            cells = [cell for part in self.parts for cell in _split(part, number)]
            reason = "two vertices of a part share a layer and a color"
        for cell in cells:
            require_distinct("partition.apart", reason, cell, goal.colors)


def _split(part: Sequence[int], layer_of: dict[int, int]) -> Iterable[list[int]]:
    cells: dict[int, list[int]] = {}
    for vertex in part:
        cells.setdefault(layer_of[vertex], []).append(vertex)
    return cells.values()
