"""Reading streams of graphs."""

import bz2
import gzip
import lzma
import shutil
import subprocess
from itertools import chain

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from certify.formats.errors import InputError
from certify.formats.graphs import stream
from certify.formats.graphs.many import decode
from certify.formats.graphs.stream import read_records
from tests.reference.search.streams import (
    UP_TO_FIVE,
    UP_TO_SIX,
    graph6,
    histogram,
    planar_code,
    saved,
    sparse6,
)

GRAPHS = [*UP_TO_FIVE[:30], nx.wheel_graph(62), nx.path_graph(70)]
LARGE = [nx.cycle_graph(size) for size in (256, 257, 300)]
PLAIN = graph6(GRAPHS)
FILES = {
    "graph6": PLAIN,
    "sparse6": b">>sparse6<<" + sparse6(GRAPHS),
    "joined": b">>graph6<<" + graph6(GRAPHS[:9]) + b">>sparse6<<" + sparse6(GRAPHS[9:]),
    "no last newline": PLAIN[:-1],
    "blank lines": PLAIN.replace(b"\n", b" \n\n"),
    "CRLF": b"\xef\xbb\xbf" + PLAIN.replace(b"\n", b"\r\n"),
    "CR": PLAIN.replace(b"\n", b"\r"),
    "UTF-16": PLAIN.decode().encode("utf-16"),
    "gzip": gzip.compress(PLAIN[:50]) + gzip.compress(PLAIN[50:]),
    "xz": lzma.compress(PLAIN),
    "bzip2": bz2.compress(PLAIN),
    "planar_code": b">>planar_code<<" + planar_code(GRAPHS),
    "no header": planar_code(GRAPHS),
    "two headers": b"".join(b">>planar_code<<" + planar_code(g) for g in (GRAPHS[:9], GRAPHS[9:])),
    "16 bits": b">>planar_code le<<" + planar_code(GRAPHS, 2, "little"),
    "32 bits": b">>planar_code be<<" + planar_code(GRAPHS, 4, "big"),
}


def read(path, format=None):
    records = chain.from_iterable(read_records(path, format))
    return [
        (len(graph.names), set(graph.edges)) for graph in (decode(*each[1:3]) for each in records)
    ]


def plain(graphs):
    return [(len(graph), {(min(edge), max(edge)) for edge in graph.edges}) for graph in graphs]


@pytest.mark.parametrize("piece", [1, 7, 2**14])
@pytest.mark.parametrize("name", FILES)
def test_every_form_gives_the_same_graphs(write, monkeypatch, name, piece):
    monkeypatch.setattr(stream, "_PIECE", piece)
    assert read(write("graphs", FILES[name])) == plain(GRAPHS)


@pytest.mark.parametrize("order", ["little", "big"])
def test_either_byte_order_under_the_bare_header(write, order):
    content = b">>planar_code<<" + planar_code(LARGE, 2, order) + planar_code(GRAPHS)
    assert read(write("graphs", content)) == plain([*LARGE, *GRAPHS])


@pytest.mark.parametrize(
    "content",
    [b"4 bcd,adc,abd,acb\n", sparse6([nx.complete_graph(4)]), planar_code([nx.complete_graph(4)])],
)
def test_a_saved_graph_opens_with_its_certificate(run, tmp_path, content):
    options = ["-p", 2, "--max-colors", 3, "--out", "out", "--jobs", 1]
    assert run("centered", "search", *options, stdin=content).code == 1
    [graph] = [file for file in tmp_path.glob("out/counter*") if file.suffix != ".json"]
    assert run("certify", "check", graph, graph.with_suffix(".json")).code == 0


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        (b"A!", "no graph6 character"),
        (b"D?", "edge characters"),
        (b"C\xff", "no graph6 character"),
        (b"C\0", "no graph6 character"),
        (b"&C???", "digraph6"),
        (b";Cc", "incremental sparse6"),
        (b":~~~~~~~~", "--limit-vertices"),
    ],
)
@pytest.mark.parametrize("jobs", [1, 2])
def test_a_bad_line_is_named_and_the_mended_file_resumes(run, write, line, cause, jobs):
    before, after = graph6(UP_TO_FIVE[:20]) + b"\r\n", graph6(UP_TO_FIVE[20:])
    command = [
        "centered",
        "search",
        "g",
        "-p",
        2,
        "--max-colors",
        4,
        "--out",
        "out",
        "--jobs",
        jobs,
    ]
    write("g", before + line + b"\n" + after)
    run(*command).assert_refused("g: line 22: ", cause)
    write("g", before + after)
    outcome = run(*command, "--json")
    assert outcome.json["notes"] == ["out: resumed after 20 graphs"]
    assert outcome.json["facts"]["graphs"] == 31
    assert saved("out")[-1] == 31


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (planar_code(GRAPHS)[:-3], "graph 32: ends within the neighbors"),
        (planar_code(GRAPHS[:2]) + b"\2\2\0\0", "graph 3: "),
        (planar_code(GRAPHS[:2]) + b"\0", "graph 3: "),
        (b">>planar_code xx<<\1\0", "graph 1: expected the header"),
        (gzip.compress(PLAIN)[:-9], "damaged"),
        (lzma.compress(PLAIN) + b"trailing rubbish", "damaged"),
    ],
)
def test_a_damaged_stream_is_never_a_result(run, content, cause):
    options = ["-p", 1, "--max-colors", 9, "--jobs", 1]
    run("centered", "search", *options, stdin=content).assert_refused(cause)


def test_limits_and_a_named_format(run):
    command = ["centered", "search", "-p", 1, "--max-colors", 9, "--jobs", 2]
    run(*command, "--limit-bytes", 100, stdin=b"~" * 10**5).assert_refused("line 1", "limit")
    run(*command, "--limit-vertices", 4, stdin=PLAIN).assert_refused("line 11", "limit of 4")
    run(*command, "--format", "sparse6", stdin=PLAIN).assert_refused("line 1", "starts with ':'")


def test_a_file_of_one_graph_is_told_the_formats(run):
    outcome = run("centered", "search", "-p", 1, "--histogram", stdin=b"p tw 2 1\n1 2\n")
    outcome.assert_refused("line 1", "a search reads graph6, sparse6 or planar_code")


def test_loops_get_a_note(run):
    content = sparse6([nx.MultiGraph([(0, 0), (0, 1)])])
    outcome = run("centered", "search", "-p", 1, "--max-colors", 2, "--jobs", 1, stdin=content)
    assert (outcome.code, outcome.err) == (0, "note: ignored loops or repeated edges in 1 graph\n")


@given(
    st.sampled_from(sorted(FILES)), st.integers(0, 400), st.integers(0, 3), st.binary(max_size=4)
)
def test_damage_gives_graphs_or_a_one_line_error(tmp_path_factory, name, at, dropped, added):
    path = tmp_path_factory.getbasetemp() / "damaged"
    path.write_bytes(FILES[name][:at] + added + FILES[name][at + dropped :])
    try:
        assert all(0 <= u < v < size for size, edges in read(path) for u, v in edges)
    except InputError as error:
        assert "\n" not in str(error)


@pytest.mark.skipif(not shutil.which("nauty-geng"), reason="nauty is not installed")
@pytest.mark.parametrize("pipeline", ["", " -s", " | nauty-planarg -qp"])
def test_the_output_of_nauty(run, pipeline):
    content = subprocess.check_output(f"nauty-geng -cq 6{pipeline}", shell=True)
    outcome = run("centered", "search", "-p", 2, "--histogram", "--planar", "--json", stdin=content)
    assert {int(key): n for key, n in outcome.json["histogram"].items()} == histogram(
        filter(nx.is_planar, UP_TO_SIX[31:])
    )
