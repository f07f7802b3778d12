import json
import os
import subprocess
import sys
from itertools import pairwise
from pathlib import Path

import networkx as nx
import pytest

from tests.certify.drawing.svg import Svg, crossings, pairs
from tests.locations import EXAMPLES, ROOT

PLANAR, PATH, TORUS = (EXAMPLES / name for name in ("planar.gr", "path.edges", "torus.off"))


def draw(run, graph, answer, *options):
    outcome = run("centered", "draw", graph, answer, "-o", "out.svg", "--json", *options)
    assert outcome.code == 0, outcome
    (svg := Svg("out.svg")).assert_tidy()
    for note in outcome.json["notes"]:
        assert note.removeprefix("out.svg: ") in svg.prose("note")
    return svg


def made(run, command, *arguments):
    assert run("centered", command, *arguments, "-o", "made.json").code == 0
    return json.loads(Path("made.json").read_text())


def named_pairs(certificate, edges):
    return pairs(*([certificate["vertices"][end] for end in edge] for edge in edges))


@pytest.mark.parametrize("method", ["paper", "vertical", "tripods"])
def test_partition(run, method):
    given = made(run, "partition", PLANAR, "--method", method)
    svg = draw(run, PLANAR, "made.json")
    part_of = {given["vertices"][v]: i for i, part in enumerate(given["parts"]) for v in part}
    edges = [line.split() for line in PLANAR.read_text().splitlines()[2:]]
    assert svg.edges("vertex-edges") == pairs(*edges)
    quotient = pairs(*([f"P{part_of[end]}" for end in edge] for edge in edges))
    assert svg.edges("quotient-edges", "quotient") == {pair for pair in quotient if len(pair) == 2}
    assert crossings(svg.segments("vertex-edges") + svg.segments("quotient-edges")) == 0
    for index, part in enumerate(given["parts"]):
        assert {svg.stroke(f"vertex-{v}") for v in part} == {svg.stroke(f"quotient-{index}")}
        if method != "tripods":
            assert svg.edges(f"part-{index}") == named_pairs(given, pairwise(part))
    assert svg.texts(r"vertex-\d+-detail") == [f"L{layer}" for layer in given.get("layers", ())]


def test_exceptional_parts_are_not_in_the_quotient(run):
    given = made(run, "partition", TORUS)
    kept = {f"P{i}" for i in range(len(given["parts"])) if i not in given["exceptional"]}
    assert given["exceptional"]
    assert set(draw(run, TORUS, "made.json").names("quotient")) == kept


def test_a_certificate_may_order_the_vertices_its_own_way(run, write):
    coloring = {"kind": "centered-coloring", "p": 2, "colors": [7, 8, 9, 7]}
    write("c.json", json.dumps({"format": 1, "vertices": list("dbca"), **coloring}))
    svg = draw(run, PATH, "c.json")
    assert svg.badges() == {"d": "7", "b": "8", "c": "9", "a": "7"}
    assert svg.edges("vertex-edges") == pairs("ab", "bc", "cd")
    assert sorted(draw(run, PATH, "c.json", "--size", 2, "--center", "a").names()) == ["a", "b"]


def test_bare_answers(run, write):
    svg = draw(run, PATH, EXAMPLES / "path-wrong.colors")
    assert svg.prose("title") == "A proper coloring with 2 colors"
    assert draw(run, PATH, write("p.paths", "a b c\nd\n")).edges("part-1") == pairs("ab", "bc")
    svg = draw(run, PATH, write("m.map", "x b\ny c\n"), "--pattern", write("e.edges", "x y\n"))
    assert svg.badges() == {"b": "x", "c": "y"}
    svg = draw(run, write("g.gr", "p tw 3 2\n1 2\n2 3\n"), write("g.tree", "2\n2\n0\n2\n"))
    assert svg.edges("tree-edges", "node") == pairs("12", "23")
    assert svg.box("node-1")[3] < svg.box("node-0")[1]


def test_a_subtree_of_a_decomposition(run):
    files = EXAMPLES / "grid.gr", EXAMPLES / "grid.td"
    svg = draw(run, *files)
    assert svg.texts(r"bag-1-entry-\d+") == ["1", "2", "3", "4"]
    assert "only 33 of the 117 bags" in svg.prose("note")
    svg = draw(run, *files, "--center", 90, "--size", 9)
    assert svg.names("bag") == ["bag 87", "bag 86", "bag 88"]


def test_a_forest_that_omits_vertices(run):
    made(run, "treedepth", PATH, EXAMPLES / "path.colors", "--colors", "1,2")
    svg = draw(run, PATH, "made.json")
    assert (len(svg.names("node")), len(svg.names())) == (3, 4)


def test_cut_graph(run, write):
    given = made(run, "cut-graph", TORUS)
    edges = named_pairs(given, given["edges"])
    svg = draw(run, TORUS, "made.json")
    assert set().union(*map(svg.edges, svg.ids(r"cut|geodesic-\d+"))) == edges
    bare = write("cut.txt", "".join(" ".join(edge) + "\n" for edge in edges))
    assert draw(run, TORUS, bare, "--kind", "cut-graph").edges("cut") == edges


def test_structures_and_copies(run):
    vortex = EXAMPLES / "vortex.edges"
    made(run, "decompose", vortex, "--decomposition", EXAMPLES / "vortex.outline")
    badges = draw(run, vortex, "made.json").badges()
    assert (badges["z"], badges["x"]) == ("apex", "V0")
    given = made(run, "subgraph", EXAMPLES / "square.edges", PLANAR)
    copy = [[given["mapping"][end] for end in edge] for edge in given["pattern"]["edges"]]
    assert draw(run, PLANAR, "made.json").edges("copy") == named_pairs(given, copy)
    made(run, "subgraph", EXAMPLES / "triangle.edges", PATH)
    assert "no copy" in draw(run, PATH, "made.json").prose("title")


@pytest.mark.parametrize("graph", ["p tw 0 0\n", "p tw 1 0\n", "p tw 6 4\n1 2\n3 4\n4 5\n3 5\n"])
@pytest.mark.parametrize(
    "command", ["partition", "color -p 2", "minimum -p 2", "embed", "cut-graph", "decompose"]
)
def test_empty_and_disconnected_graphs(run, write, graph, command):
    given = made(run, *command.split(), write("g.gr", graph))
    assert draw(run, "g.gr", "made.json").names() == given["vertices"]


def test_names_stay_text(run, write):
    plain = ["$x^2$", "$\\frac{", "a\\$b", "<b>&amp;", "]]>--", "日本語", "Ελλάδα"]
    names = [*plain, "bell\x07", "w" * 500 + "end"]
    write("g.edges", "".join(f"{one} {other}\n" for one, other in pairwise(names)))
    made(run, "partition", "g.edges")
    shown = [*plain, "bell\\x07", "w" * 11 + "…" + "w" * 9 + "end"]
    assert draw(run, "g.edges", "made.json").names() == shown
    outcome = run("centered", "draw", "g.edges", "made.json", "-o", "out.PNG")
    assert outcome.err.count("\n") == 1
    assert "font lacks" in outcome.err
    assert Path("out.PNG").read_bytes().startswith(b"\x89PNG")


def test_a_large_graph_gets_a_ball(run, write):
    grid = nx.relabel_nodes(nx.grid_2d_graph(60, 60), "{0[0]}_{0[1]}".format)
    nx.write_edgelist(grid, "g.edges", data=False)
    write("g.colors", "".join(f"{v} {sum(map(int, v.split('_'))) % 2}\n" for v in grid))
    svg = draw(run, "g.edges", "g.colors", "--center", "20_30", "--size", 25)
    assert set(svg.names()) == set(nx.ego_graph(grid, "20_30", 3))
    assert svg.prose("note") == "Note: only 25 of the 3600 vertices are shown, around 20_30."


def test_only_a_valid_answer_is_drawn(run, write):
    write("out.svg", "old")
    command = ("centered", "draw", PATH, EXAMPLES / "path-wrong.colors", "-o", "out.svg", "-p", 2)
    run(*command).assert_refused("rule centered-coloring.definition", "certify check --draw")
    assert run(*command, "--timeout", 0).code == 3
    assert Path("out.svg").read_text() == "old"


def test_refusals(run, write, monkeypatch):
    command = ("centered", "draw", PATH, write("c.svg", "a 1\nb 2\nc 1\nd 2\n"), "-o")
    run(*command, "out.svg.gz").assert_refused(".svg or .png")
    run(*command, "c.svg").assert_refused("also an input")
    run(*command, "out.svg", "--center", "q").assert_refused("no vertex 'q'")
    run(*command, "out.svg", "--size", 0).assert_refused("--size")
    monkeypatch.setitem(sys.modules, "scipy", None)
    run("centered", "draw", "no", "no", "-o", "out.svg").assert_refused('pip install ".[draw]"')


def test_same_bytes_whatever_the_environment(run, write):
    made(run, "partition", PLANAR)
    program = "from reference.cli.main import main; main()"
    for seed, settings in (
        ("1", ""),
        ("2", "text.usetex: True\nfont.size: 30\nsavefig.bbox: tight"),
    ):
        write("matplotlibrc", settings)
        command = [sys.executable, "-c", program, "draw", PLANAR, "made.json", "-o", f"{seed}.svg"]
        subprocess.run(command, env={**os.environ, "PYTHONHASHSEED": seed}, check=True)
    assert Path("1.svg").read_bytes() == Path("2.svg").read_bytes()


def test_the_picture_in_the_manual_is_current(run):
    made(run, "partition", PLANAR, "--method", "vertical")
    fresh, stored = draw(run, PLANAR, "made.json"), Svg(ROOT / "docs/partition.svg")
    assert stored.prose("title") == fresh.prose("title")
    assert stored.badges() == fresh.badges()


def test_a_minor_model(run):
    graph = EXAMPLES / "petersen.edges"
    assert run("centered", "embed", graph, "--planar", "-o", "made.json").code == 1
    given, svg = json.loads(Path("made.json").read_text()), draw(run, graph, "made.json")
    assert len(svg.edges("contacts")) == len(given["pattern"]["edges"])
    names = zip(given["pattern"]["vertices"], given["branch_sets"], strict=True)
    assert svg.badges() == {given["vertices"][v]: name for name, each in names for v in each}
