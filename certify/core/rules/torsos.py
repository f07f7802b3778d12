"""Rule `torsos` (Lemma 9). A torso is a bag with the adhesion sets inside it made cliques."""

from collections.abc import Sequence
from dataclasses import dataclass

from certify.core.goal import Checked, Goal, renumbered, require_fixes
from certify.core.outcome import require_count
from certify.core.rules.skeleton import require_apart
from certify.core.tree_decomposition import check_tree_decomposition, torso_graphs


@dataclass(frozen=True)
class Torsos:
    bags: Sequence[Sequence[int]]
    parents: Sequence[int | None]
    labels: Sequence[int]  # per node: Lemma 14's color of its margin
    premises: Sequence[int]  # per node: the step that colors its torso

    def check(self, goal: Goal) -> Checked:
        """The bags are a tree decomposition, and each has a premise that colors its torso.

        >>> rule = Torsos([[0, 1], [1, 2]], parents=[None, 0], labels=[1, 2], premises=[0, 1])
        >>> change = valid(rule, graph("0-1-2"), colors=[1, 2, 3], p=1)
        >>> change(labels=[1])  # each bag needs one label
        torsos.labels
        >>> change(premises=[0])  # and one premise
        torsos.premises
        >>> change(labels=[1, 1])  # the ends of a path of up to p arcs must differ in label
        torsos.reach
        >>> change(colors=[1, 2, 1])  # the color must fix the label
        torsos.label-colors
        >>> change(colors=[1, 1, 3])  # on a margin, it must fix the premise's color
        torsos.colors
        """
        decomposition = check_tree_decomposition(goal.graph, self.bags, self.parents)
        require_count("torsos.labels", self.bags, "bags", self.labels, "labels")
        require_count("torsos.premises", self.bags, "bags", self.premises, "premises")

        labels = renumbered(self.labels)
        label = {vertex: labels[node] for vertex, node in decomposition.home.items()}
        require_apart("torsos.reach", "label", goal, decomposition, label)
        reason = "two vertices share a color, but their margins differ in label"
        require_fixes("torsos.label-colors", reason, goal.graph, goal.colors, label)

        torsos = torso_graphs(goal.graph, decomposition, self.parents, goal.budget)
        for step, torso, margin in zip(self.premises, torsos, decomposition.margins, strict=True):
            inner = goal.premise(step, torso)
            reason = f"two vertices of a margin share a color, but not in step {step}"
            require_fixes("torsos.colors", reason, margin, goal.colors, inner)
        return Checked()
