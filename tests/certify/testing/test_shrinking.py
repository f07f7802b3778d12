"""How `certify test` shrinks a failure."""

import networkx as nx
import pytest

from certify.testing.graphs.classes import CLASSES
from certify.testing.harness.campaign import Effort, run_campaign
from certify.testing.harness.cases import Cases
from certify.testing.harness.process import Run
from certify.testing.harness.program import Outcome, Program
from certify.testing.harness.writers import FORMATS
from tests.certify.testing.programs import CHAIN, FOREST, shell
from tests.certify.testing.test_classes import DEFINITIONS


class Stub:
    """Stands for a program that crashes on a vertex of degree 5, so that no process is started."""

    def __init__(self, is_flaky=False):
        self.graphs, self.is_flaky = [], is_flaky

    def call(self, inputs):
        header, *rows = map(str.split, inputs.graph.content.decode().splitlines())
        graph = nx.empty_graph(map(str, range(1, int(header[2]) + 1)))
        graph.add_edges_from(rows)
        is_repeat = any(nx.utils.graphs_equal(graph, other) for other in self.graphs)
        self.graphs.append(graph)
        fails = any(degree >= 5 for _, degree in graph.degree) and not (self.is_flaky and is_repeat)
        return Outcome("crash" if fails else "valid", "", Run(int(fails), b"", b"", None, 0), b"")


class Large(Cases):
    def named(self, seed, count):
        return (each for each in super().named(seed, count) if each[1].graph.order > 15)


def campaign_of(program, name, shrink_calls=500, shrink_seconds=600):
    cases = Large(CLASSES[name](min_vertices=0, max_vertices=30), FORMATS["gr"], "tw")
    return run_campaign(program, cases, 0, Effort(100, shrink_calls, shrink_seconds))


@pytest.mark.parametrize("name", CLASSES)
def test_shrinking_stays_in_the_class_and_finds_the_smallest_graph(name):
    campaign = campaign_of(program := Stub(), name)
    assert campaign.calls[-1].size.vertices > 15
    assert campaign.failure.size == (6, 12 if name == "triangulation" else 5)
    costly = name in ("clique-sum", "partial-k-tree")
    assert all(DEFINITIONS[name](g) for g in program.graphs if len(g) < 10 or not costly)


@pytest.mark.parametrize(("calls", "seconds", "most"), [(3, 600, 4), (500, 0, 0)])
def test_shrinking_keeps_its_budget(calls, seconds, most):
    campaign = campaign_of(Stub(), "planar", calls, seconds)
    assert campaign.shrink_calls <= most and "reached its limit" in campaign.notes[0]


def test_a_shrunk_graph_must_fail_again():
    campaign = campaign_of(Stub(is_flaky=True), "planar")
    assert campaign.failure.size == campaign.calls[-1].size
    assert "did not fail a second time" in campaign.notes[0]


@pytest.mark.parametrize(("needs", "vertices"), [(99, 6), (5, 12)])
def test_a_hang_is_shrunk_in_haste_and_confirmed_in_full(needs, vertices):
    limits = []

    class Slow(Program):
        """Never ends on the star of 12 vertices, and takes `needs` seconds on smaller ones."""

        def call(self, inputs):
            limits.append(self.seconds)
            is_star = Stub().call(inputs).failed
            hangs = is_star and (b" 12 " in inputs.graph.content[:9] or needs > self.seconds)
            return Outcome("hang" if hangs else "valid", "", Run(0, b"", b"", None, 0), b"")

    cases = Cases(CLASSES["planar"](min_vertices=0, max_vertices=30), FORMATS["gr"], "tw")
    campaign = run_campaign(Slow([], {}, 10, 1), cases, 0, Effort(100, 500, 600))
    assert campaign.failure.size.vertices == vertices
    assert (limits[-2], limits[-1]) == (1, 10)


def test_shrinking_does_not_slip_to_another_fault(harness):
    script = (
        f'read p problem n m < "$1"; [ $n = 12 ] && exit 3; [ $n -gt 6 ] && exit 4; ({CHAIN}) <"$1"'
    )
    outcome = harness(f"{FOREST} --json", *shell(script, "{graph}"))
    assert outcome.json["failure"]["message"] == "the program exited with code 3"
    assert outcome.json["failure"]["vertices"] == 12
