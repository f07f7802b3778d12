"""Bags that repeat a vertex, and the headers of other years."""

import pytest

from certify import InputError
from certify.formats.named_graph import NamedGraph
from certify.formats.pace.decomposition import parse_pace_decomposition
from certify.formats.pace.graph import parse_pace_graph
from certify.formats.policy import Policy, reading_under
from certify.formats.text import Text, read_text
from tests.locations import ROOT

CASES = ROOT / "tests" / "cases"


@pytest.mark.parametrize("options", [[], ["--strict"]])
def test_a_bag_is_a_set(run, options):
    outcome = run("certify", "check", CASES / "path.gr", CASES / "path-repeat.td", *options)
    assert outcome.code == 0
    assert "width 1" in outcome.out
    assert "ignored repeated vertices in 1 bag" in outcome.out + outcome.err


def test_repeats_count_once_however_they_are_spelled():
    graph = NamedGraph("g", list("123"))
    content = "s td 3 2 3\nb 1 1\nb 2 2 1 02\nb 3 3 3 2 3\n1 2\n2 3\n"
    assert parse_pace_decomposition(Text("f", content), graph).bags == [(0,), (1, 0), (2, 1)]
    assert graph.notes == ["f: line 3: ignored repeated vertices in 2 bags, the first here"]
    with pytest.raises(InputError, match="largest bag has 4 vertices, but it has 2"):
        parse_pace_decomposition(Text("f", content.replace("td 3 2", "td 3 4")), graph)


@pytest.mark.parametrize("problem", ["tw", "td", "tdp", "cep", "tww", "ds"])
def test_the_graphs_of_each_year(problem):
    content = read_text(CASES / "twin-width.gr").content.replace("tww", problem)
    with reading_under(Policy(strict=True)):
        graph = parse_pace_graph(Text("f", content))
    assert (graph.names, list(graph.edges)) == (["1", "2", "3"], [(0, 1), (1, 2)])


@pytest.mark.parametrize(
    ("header", "cause"),
    [
        ("p hs 3 1", "a hitting set instance"),
        ("p htd 3 1", "a hypergraph"),
        ("p ocr 1 1 1", "one-sided crossing minimization"),
        ("p xyz 3 1", "'xyz' is none of those on graphs: tw, td, tdp, cep, tww, ds"),
    ],
)
def test_other_problems_are_refused_by_name(header, cause):
    with pytest.raises(InputError, match=f"line 1: .*{cause}"):
        parse_pace_graph(Text("f", f"{header}\n1 2\n"))


def test_strict_mode_follows_the_text_of_the_year():
    with reading_under(Policy(strict=True)):
        assert len(parse_pace_graph(Text("f", "p td 3 2\n\n1 2\n  \n2 1\n")).edges) == 1
        with pytest.raises(InputError, match="line 2: an empty line"):
            parse_pace_graph(Text("f", "p tww 3 1\n\n1 2\n"))
        with pytest.raises(InputError, match="line 3: in a 'p cep' graph, a repeated edge"):
            parse_pace_graph(Text("f", "p cep 3 3\n1 2\n2 1\n3 3\n"))
