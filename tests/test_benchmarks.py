"""What the benchmarks compute besides times: the largest minima, and the plain z3 calls."""

import signal
import sys

import networkx as nx
import pytest

from tests.benchmarks.largest import Row, search
from tests.benchmarks.search import plain_call
from tests.brute_force import fewest_colors

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="the generator is a script")

# Stands in for plantri: prints the file named after its arguments, then exits as told.
GENERATOR = """#!{python}
import pathlib, sys
print(pathlib.Path(__file__).with_name(" ".join(sys.argv[1:])).read_text(), end="")
sys.exit({status})
"""
SLOW_GENERATOR = """
import pathlib, sys, time
for _ in range(600):
    print("C~", flush=True)
    time.sleep(0.1)
pathlib.Path(sys.argv[1]).touch()
"""


def members(graph_class, size):
    def belongs(graph):
        if graph_class == "outerplanar":
            graph = nx.Graph([*graph.edges, *((v, "apex") for v in graph)])
        return nx.is_planar(graph)

    return [graph for graph in nx.graph_atlas_g() if len(graph) == size and belongs(graph)]


def generator(folder, status=0):
    for size in (4, 5, 6):
        for graph_class, arguments, edges in (
            ("planar", f"-g {size}", 3 * size - 6),
            ("outerplanar", f"-g -P{size} -c2 -m2 {size}", 2 * size - 3),
        ):
            maximal = (graph for graph in members(graph_class, size) if graph.size() == edges)
            lines = (nx.to_graph6_bytes(graph, header=False) for graph in maximal)
            (folder / arguments).write_bytes(b"".join(lines))
    program = folder / "plantri"
    program.write_text(GENERATOR.format(python=sys.executable, status=status))
    program.chmod(0o755)
    return program


@pytest.mark.parametrize(("graph_class", "p"), [("planar", 2), ("outerplanar", 3)])
def test_maximal_graphs_give_the_largest_minimum_of_the_whole_class(graph_class, p, tmp_path):
    row, plantri = Row(graph_class, p), generator(tmp_path)
    assert all(row.extend(plantri, seconds=600) for _ in range(3))
    assert row.largest == {
        size: max(fewest_colors(graph, p) for graph in members(graph_class, size))
        for size in (3, 4, 5, 6)
    }


def test_a_size_that_runs_out_of_time_gets_no_value(tmp_path):
    row = Row("planar", 2)
    assert not row.extend(generator(tmp_path), seconds=0)
    assert row.largest == {3: 3}


def test_the_time_limit_ends_the_search_in_a_job_that_ignores_ctrl_c(tmp_path):
    finished = tmp_path / "finished"
    previous = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        facts = search([sys.executable, "-c", SLOW_GENERATOR, finished], 2, 4, seconds=1)
    finally:
        signal.signal(signal.SIGINT, previous)
    assert facts is None
    assert not finished.exists()


def test_a_generator_that_fails_gives_no_value(tmp_path):
    row = Row("outerplanar", 2)
    with pytest.raises(RuntimeError, match="failed"):
        row.extend(generator(tmp_path, status=1), seconds=600)
    assert row.largest == {3: 3}


def test_the_plain_call_answers_the_same_question_as_the_search():
    for graph in members("planar", 5):
        line, fewest = nx.to_graph6_bytes(graph, header=False).strip(), fewest_colors(graph, 3)
        assert plain_call(line, fewest)[0]
        assert fewest == 1 or not plain_call(line, fewest - 1)[0]
