"""Arrays, parent lines and orders, and the notes on other readings."""

from itertools import permutations

import networkx as nx
import pytest

from certify import InputError, check
from tests.locations import CASES

PATH = CASES / "path.gr"
FOREST = {"kind": "treedepth-forest"}


@pytest.mark.parametrize(
    "content",
    [
        "0\n1\n2\n0\n",
        "0 1 2 0\n",
        "0,1,2,0",
        "color,\n0,\n1,\n2,\n0,\n",
        "x\ny\nz\nx\n",
        '"x"\n0\n1\n2\n0\n',
        "[0, 1, 2, 0]",
        "[0 1\n 2 0]",
        "(0, 1, 2, 0)",
        "color\n0\n1\n2\n0.0\n",
        "# mine\nred\nblue\ntan\nred\n",
        '["a", "b", "c", "a"]',
    ],
)
def test_color_arrays(write, content):
    report = check(PATH, write("a", content), p=2)
    assert report and (report.facts["colors"], report.read["answer"]) == (3, "color-array")


def test_a_wrong_color_array_is_invalid(write):
    assert check(PATH, CASES / "path.colors", p=2)
    assert check(PATH, write("a", "0\n1\n0\n1.0\n"), p=2).witness["colors"] == [0, 1, 0, 1]


@pytest.mark.parametrize(
    "content",
    ["0\n1\n2\n", "0\n1\n2\n0\n1\n2\n", "1=0\n2=0\n3=0\n4=0\n", "0\n1\nNA\n0\n", "0\n1\nred\n0\n"],
)
def test_what_is_no_color_array_is_refused(write, content):
    with pytest.raises(InputError, match="a: line"):
        check(PATH, write("a", content), p=1)


def test_an_array_alone_is_refused_with_the_options_that_read_it(write):
    for content in ("0\n1\n2\n0\n", "1\n2\n3\n1\n"):
        with pytest.raises(InputError, match=r"-p.*--kind treedepth-forest"):
            check(PATH, write("a", content))


def test_the_order_of_the_vertices(write):
    answer = write("a", "5\n6\n5\n")
    by_number = check(write("g", "1 2\n0 1\n"), answer, p=1)
    assert by_number and "in the order of their numbers" in by_number.notes[0]
    by_file = check(write("g", "b c\na b\n"), answer, p=1)
    assert not by_file and "'b, c, a'" in by_file.notes[0]
    with pytest.raises(InputError, match="numbers, or their order"):
        check(write("g", "10 20\n5 10\n"), answer, p=1)


@pytest.mark.parametrize(
    ("content", "form"),
    [
        ("1 2\n2 0\n3 2\n4 3\n", "parents"),
        ("4,3\n3,2\n2,\n1,2\n", "parents"),
        ("vertex parent\n1 2\n2 2\n3 2\n4 3\n", "parents"),
        ("parent;child\n2;1\n2;3\n3;4\n", "parents"),
        (",parent,node,Remarks\n0,2,1,ok\n1,,2\n2,2,3,\n3,3,4,x\n", "parents"),
        ("1: 2\n2: None\n3: 2\n4: 3\n", "parents"),
        ("1 -> 2\n3 -> 2\n4 -> 3\n", "parents"),
        ('{"1": 2, "2": null, "3": 2, "4": 3}', "parents"),
        ("2\n0\n2\n3\n", "parent-array"),
        ("2 -1 2 3\n", "parent-array"),
        ("[2, None, 2, 3]", "parent-array"),
        ("1\n4\n3\n2\n", "order"),
    ],
)
@pytest.mark.parametrize("options", [FOREST, {"max_depth": 3}])
def test_forests(write, content, form, options):
    report = check(PATH, write("a", content), **options)
    assert report and (report.facts["depth"], report.read["answer"]) == (3, form)


@pytest.mark.parametrize(
    ("content", "rule", "line"),
    [
        ("1 0\n2 1\n3 1\n4 3\n", "edges", 3),
        ("1 2\n2 1\n3 2\n4 3\n", "acyclic", 1),
        ("0\n0\n2\n3\n", "edges", 2),
    ],
)
def test_wrong_forests(write, content, rule, line):
    report = check(PATH, write("a", content), **FOREST)
    assert report.rule == f"treedepth-forest.{rule}"
    assert f"a: line {line}: " in report.message


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("1 2\n2 0\n3 2\n", "without a parent for vertex '4'"),
        ("1 2\n2 0\n3 2\n4 5\n", "has no vertex '5'"),
        ("1 2\n2 0\n3 2\n3 1\n4 3\n", "has a parent on line 3 already"),
        ("1 2\n2 0\n3 2 1\n4 3\n", "expected a vertex and its parent"),
        ("vertex color\n1 2\n2 0\n3 2\n4 3\n", "nor titled 'parent'"),
        ("[-1, 0, 1, 2]", "may count from 0"),
    ],
)
def test_unreadable_forests(write, content, cause):
    with pytest.raises(InputError, match=cause):
        check(PATH, write("a", content), **FOREST)


def test_a_tree_that_lacks_a_line_does_not_pass_unremarked(write):
    [note] = check(PATH, write("a", "2\n0\n2\n3\n"), **FOREST).notes
    assert "could be a .tree that lacks a line" in note
    for name, strict in (("a.tree", False), ("a", True)):
        with pytest.raises(InputError):
            check(PATH, write(name, "2\n0\n2\n3\n"), strict=strict, **FOREST)


def test_the_width_of_an_order(write):
    graph = nx.star_graph(3)
    for order in permutations(graph):
        report = check(graph, write("a", str(list(order))), kind="tree-decomposition")
        assert report.facts["width"] == max(1, 3 - order.index(0))
    with pytest.raises(InputError, match="line 3: vertex '1' has a place on line 2 already"):
        check(graph, write("a", "0\n1\n1\n2\n"), kind="tree-decomposition")


@pytest.mark.parametrize(
    ("name", "read_as", "other"),
    [
        ("path.parents", "centered-coloring", "--kind treedepth-forest"),
        ("path.order", "geodesic-partition", "--kind tree-decomposition"),
    ],
)
def test_a_note_names_the_other_reading(name, read_as, other):
    report = check(PATH, CASES / name)
    assert report.kind == read_as and other in report.notes[0]
    assert check(PATH, CASES / name, kind=other.split()[1])
    assert check(PATH, CASES / name, kind=read_as).notes == []


def test_roots_alone_do_not_pass_as_an_order(write):
    with pytest.raises(InputError, match="or make each vertex its own parent"):
        check(PATH, write("a", "1\n2\n3\n4\n"), **FOREST)
    assert not check(PATH, write("a", "parent\n1\n2\n3\n4\n"), **FOREST)
    assert check(PATH, write("a", "order\n1 2 3 4\n"), **FOREST).facts["depth"] == 4
    assert check(nx.empty_graph([1, 2]), write("a", "1\n2\n"), **FOREST).facts["depth"] == 1


def test_two_words_on_a_line_get_a_note(write):
    assert (
        "not as a vertex and its color" in check(nx.path_graph(2), write("a", "0 5"), p=1).notes[0]
    )


def test_centered_reads_a_color_array_too(run):
    assert run("centered", "treedepth", PATH, CASES / "path.colors", "-o", "f.json").code == 0


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("color\nred\nblue\ntan\n", "line 4: has 3 words below its title"),
        ("color\n0\nabout 1\n2\n0\n", "line 3: expected one plain word or number"),
    ],
)
def test_a_title_is_never_a_color(write, content, cause):
    with pytest.raises(InputError, match=cause):
        check(PATH, write("a", content), p=1)
