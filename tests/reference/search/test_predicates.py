"""Searching from Python, here and on a Dask cluster."""

import os
import signal
import sys
import tracemalloc
from concurrent.futures import BrokenExecutor
from itertools import count, repeat

import networkx as nx
import pytest

import certify
import reference
from certify.formats.graphs import stream
from reference.search import dispatch, job
from reference.search.workers import process_pool
from tests.reference.search.streams import UP_TO_FIVE, UP_TO_SIX, graph6, histogram, saved


def positions(holds):
    return [at for at, graph in enumerate(UP_TO_SIX, 1) if not holds(graph)]


@pytest.mark.parametrize("jobs", [1, 2])
def test_any_predicate(tmp_path, jobs):
    most = 9
    summary = reference.search_graphs(
        iter(UP_TO_SIX), lambda graph: graph.size() <= most, out=tmp_path, jobs=jobs
    )
    expected = positions(lambda graph: graph.size() <= most)
    assert not summary
    assert (summary.settled, summary.counterexamples) == (143, len(expected))
    assert saved(tmp_path) == expected


def test_graphs_with_any_vertices_and_of_any_size(tmp_path):
    graphs = [nx.grid_2d_graph(2, 2), nx.relabel_nodes(nx.cycle_graph(100), str)]
    assert reference.search_graphs(graphs, nx.is_eulerian, out=tmp_path, jobs=1)


def test_none_and_an_undecided_report_are_undecided(tmp_path):
    def predicate(graph):
        verdict = {1: "valid", 2: "invalid", 3: "undecided"}.get(len(graph))
        return verdict and certify.Report(verdict=verdict, kind="", message="")

    summary = reference.search_graphs(UP_TO_FIVE[:5], predicate, out=tmp_path, jobs=1)
    assert (summary.settled, saved(tmp_path), saved(tmp_path, "undecided")) == (2, [2], [3, 4, 5])


def test_a_value_that_is_merely_true_is_refused(tmp_path):
    with pytest.raises(reference.InputError, match=r"graph 1: .* not .\(True"):
        reference.search_graphs(UP_TO_FIVE, nx.check_planarity, out=tmp_path, jobs=1)


@pytest.mark.parametrize("jobs", [1, 2])
def test_an_exception_names_the_graph_and_the_search_resumes_there(tmp_path, jobs):
    options = {"out": tmp_path, "name": "small", "jobs": jobs}
    with pytest.raises(RuntimeError, match=r"(?s)graph 5: .*ZeroDivisionError"):
        reference.search_graphs(UP_TO_FIVE, lambda graph: 1 / (4 - len(graph)) > 0, **options)
    summary = reference.search_graphs(UP_TO_FIVE, lambda graph: len(graph) >= 4, **options)
    assert summary
    assert summary.notes == [f"{tmp_path}: resumed after 4 graphs"]


@pytest.mark.parametrize(("old", "new"), [(None, None), ("one", "other"), ("one", None)])
def test_only_the_same_name_resumes(tmp_path, old, new):
    reference.search_graphs(UP_TO_FIVE, nx.is_connected, out=tmp_path, name=old, jobs=1)
    with pytest.raises(reference.InputError, match="holds a search"):
        reference.search_graphs(UP_TO_FIVE, nx.is_tree, out=tmp_path, name=new, jobs=1)


@pytest.mark.parametrize("graphs", [nx.path_graph(3), 7, [nx.DiGraph()], [nx.Graph(), "A_"], []])
def test_unusable_graphs(tmp_path, graphs):
    with pytest.raises(reference.InputError):
        reference.search_colorings(graphs, 2, 3, out=tmp_path, jobs=1)


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_batch_that_runs_out_of_time_hands_back_its_rest(tmp_path, monkeypatch, jobs):
    monkeypatch.setattr(job, "_MOST_SECONDS", 0)
    summary = reference.search_graphs(UP_TO_SIX, nx.is_bipartite, out=tmp_path, jobs=jobs)
    assert (summary.complete, summary.graphs, summary.settled) == (True, 143, 143)
    assert saved(tmp_path) == positions(nx.is_bipartite)


def test_a_worker_that_dies_while_it_sends_is_a_loss():
    def half_a_message(task):
        pipe = sys._getframe(1).f_locals["pipe"]
        os.write(pipe.fileno(), (10**6).to_bytes(4) + b"and no more")
        os._exit(1)

    with process_pool(half_a_message, 2) as submit, pytest.raises(BrokenExecutor):
        submit(None).result()


def test_an_endless_input_is_read_only_a_little_ahead(tmp_path):
    taken = count()
    graphs = (nx.path_graph(2 + (next(taken) == 50)) for _ in repeat(None))
    summary = reference.search_graphs(
        graphs, lambda graph: len(graph) == 2, out=tmp_path, stop_after=1, jobs=2
    )
    assert (summary.graphs, summary.complete) == (51, False)
    assert next(taken) < 10**5


def test_memory_does_not_grow_with_the_stream(write, tmp_path, monkeypatch):
    # With small buffers, a short stream fills them all.
    monkeypatch.setattr(stream, "_PIECE", 64)
    monkeypatch.setattr(dispatch, "_MOST_RECORDS", 20)
    monkeypatch.setattr(dispatch, "_MOST_AHEAD", 2)

    def untraced(graph):
        tracemalloc.stop()  # a worker inherits it
        return True

    def peak(lines):
        path = write("graphs", b"A_\n" * lines)
        tracemalloc.start()
        try:
            assert reference.search_graphs(path, untraced, out=tmp_path / str(lines), jobs=2)
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    assert peak(20_000) < peak(2_000) + 600_000  # keeping each record would add 2 MB


@pytest.fixture(scope="module")
def cluster():
    from distributed import LocalCluster

    options = {"host": "127.0.0.1", "dashboard_address": None, "silence_logs": 100}
    with LocalCluster(n_workers=2, threads_per_worker=2, **options) as local:
        yield local.scheduler_address


def test_the_command_on_a_cluster(run, cluster):
    options = ["-p", 2, "--max-colors", 4, "--histogram", "--json"]
    here = run("centered", "search", *options, "--out", "here", stdin=graph6(UP_TO_SIX))
    there = run(
        "centered",
        "search",
        *options,
        "--out",
        "there",
        "--scheduler",
        cluster,
        stdin=graph6(UP_TO_SIX),
    )
    assert (there.code, there.json["facts"]) == (1, here.json["facts"])
    assert {int(key): n for key, n in there.json["histogram"].items()} == histogram(UP_TO_SIX)
    assert saved("there") == saved("here")


def test_a_worker_killed_midway(tmp_path, cluster):
    mark, parent = tmp_path / "killed", os.getpid()

    def predicate(graph):
        if (len(graph), graph.size()) == (6, 9) and not mark.exists() and os.getpid() != parent:
            mark.touch()
            os.kill(os.getpid(), signal.SIGKILL)
        return nx.is_bipartite(graph)

    summary = reference.search_graphs(UP_TO_SIX, predicate, out=tmp_path / "out", scheduler=cluster)
    assert mark.exists()
    assert (summary.complete, summary.graphs, summary.settled) == (True, 143, 143)
    assert saved(tmp_path / "out") == positions(nx.is_bipartite)
    assert summary.counterexamples == len(positions(nx.is_bipartite))


def test_a_cluster_needs_the_extra(run, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    outcome = run("centered", "search", "-p", 2, "--histogram", "--scheduler", "tcp://127.0.0.1:1")
    outcome.assert_refused('pip install ".[dask]"')
