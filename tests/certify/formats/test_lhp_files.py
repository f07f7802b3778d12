import pytest

from certify.formats.answers.tripods import parse_tripods, tripod_legs
from certify.formats.embedded.triangles import parse_triangles, resembles_triangles
from tests.certify.formats.answering import answer, cycle, refused
from tests.certify.formats.saving import SAVED_AS

FACES = "4\n0 2 1\n0 1 3\n1 2 3\n2 0 3\n"
TRIPODS = "2\n0 -1\n1 -1\n2 -1\n3 0\n1\n2\n"
GRAPH = cycle(3, 2, 1, 0)
SAVINGS = {name: save for name, save in SAVED_AS.items() if name != "gzip"} | {
    "commas": lambda content: content.replace(" ", ",").replace("\n", ",,\n"),
    "quotes": lambda content: '"' + content.replace(" ", '";"').replace("\n", '"\n"') + '"',
    "comments": lambda content: "# lhp\n" + content.replace("\n", " # note\nc more\n"),
}


@pytest.mark.parametrize("saving", SAVINGS)
def test_however_they_were_saved(saving):
    faces = answer(SAVINGS[saving](FACES))
    assert resembles_triangles(faces)
    graph = parse_triangles(faces)
    assert (graph.names, len(graph.edges), graph.notes) == (list("0123"), 6, [])
    assert graph.embedding == parse_triangles(answer(FACES)).embedding

    tripods = parse_tripods(answer(SAVINGS[saving](TRIPODS)), GRAPH)
    assert tripods.legs == [[3], [2], [1], [0], [], []]
    assert tripods.feet == [None, None, None, 3, 2, 1]


def test_legs():
    legs = tripod_legs(answer(TRIPODS), GRAPH)
    assert (legs.rows, legs.lines) == ([[3], [2], [1], [0]], [2, 3, 4, 5])


@pytest.mark.parametrize(
    ("content", "note"),
    [("3\n0 1 3\n1 2 3\n2 0 3", "capped"), (FACES.replace("0 2 1", "0 1 2"), "counterclockwise")],
)
def test_notes_on_triangles(content, note):
    graph = parse_triangles(answer(content))
    assert len(graph.edges) == 6
    assert [note in each for each in graph.notes] == [True]


@pytest.mark.parametrize(
    "content",
    ["3\n2 1 2\n2 0 2\n2 0 1", "3\n1 1\n2 0 2\n1 1", "0 1 5\n1 2 5", "1\n0", TRIPODS, ""],
)
def test_lad_and_others_are_no_triangles(content):
    assert not resembles_triangles(answer(content))


@pytest.mark.parametrize(
    ("content", "line", "fragment"),
    [
        (FACES.replace("4", "5"), 1, "announces 5 triangles, but has 4"),
        (FACES.replace("1 2 3", "1 2 3 0"), 4, "three vertices"),
        (FACES.replace("1 2 3", "1 2 -3"), 4, "whole number"),
        (FACES.replace("1 2 3", "1 1 3"), 4, "no surface"),
        (FACES.replace("1 2 3", f"1 2 {10**17}"), 4, "no triangle has vertex 4"),
        (FACES.replace("0", "4"), 2, "counts from 0"),
    ],
)
def test_refused_triangles(content, line, fragment):
    assert resembles_triangles(answer(content))
    with refused(line, fragment):
        parse_triangles(answer(content))


@pytest.mark.parametrize(
    ("graph", "content", "line", "fragment"),
    [
        (GRAPH, TRIPODS + "3\n", 1, "announces 2 tripods"),
        (GRAPH, TRIPODS[2:], 1, "expected the number of tripods"),
        (GRAPH, TRIPODS.replace("3 0", "3 -1 0"), 5, "no vertex '-1'"),
        (GRAPH, TRIPODS.replace("3 0", "3 0 x"), 5, "no vertex 'x'"),
        (GRAPH, TRIPODS.replace("3 0", "3,,0"), 5, "empty cell"),
        (cycle(1, 2, 3, 4), TRIPODS, 2, "counts from 0"),
        (cycle(-1, 0, 1, 2, 3), TRIPODS, 1, "lack of a foot"),
    ],
)
def test_refused_tripods(graph, content, line, fragment):
    with refused(line, fragment):
        parse_tripods(answer(content), graph)
