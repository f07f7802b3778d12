import pytest

from certify.formats.answers.rotation_rows import parse_rotation_rows
from certify.formats.answers.vertex_rows import parse_vertex_rows
from tests.certify.formats.answering import answer, cycle, refused
from tests.certify.formats.saving import SAVED_AS

FIVE = cycle(1, 2, 3, 4, 5)
TRIANGLE = cycle(1, 2, 3)
PLACES = cycle("New York", "Washington, D.C.", "Zürich", "#4", "O'Hare")
GRID = cycle((0, 0), (0, 1), (1, 1), (1, 0), (2, 0))
PATHS = [[0, 1, 2], [4, 3]]


@pytest.mark.parametrize("saving", sorted(SAVED_AS.keys() - {"gzip"}))
def test_however_it_was_saved(saving):
    save = SAVED_AS[saving]
    assert parse_vertex_rows(answer(save("1 2 3\n5 4\n")), FIVE).rows == PATHS
    rotations = parse_rotation_rows(answer(save("2: 1 3\n1: 3 2\n3: 2 1\n")), TRIANGLE)
    assert rotations.rows == [[2, 1], [0, 2], [1, 0]]


@pytest.mark.parametrize(
    ("graph", "content"),
    [
        (FIVE, "# two paths\n1 2 3 # long\nc short\n% too\n5 4"),
        (FIVE, "1, 2, 3\n5, 4,"),
        (FIVE, "sep=;\nv1;v2;v3\n1;2;3\n;;\n5;4;"),
        (FIVE, 'path\n"1,2,3"\n"5,4"'),
        (FIVE, "1 2 3,,\n5 4,,"),
        (FIVE, '"1","2","3"\n"5","4",""'),
        (FIVE, "1 -> 2 -> 3\n5->4"),
        (FIVE, ",0,1,2\n0,1,2,3.0\n1,5,4,"),
        (FIVE, '[\n [1, 2, "3"],\n [5, 4], []\n]'),
        (FIVE, "[1, 2, 3]\n# next\n(5, 4)"),
        (FIVE, "[1 2 3]\n[np.int64(5), np.int64(4)]"),
        (cycle(0, 1, 2, 3, 4), "0,1,2\n0,1,2.0\n4,3,"),
        (cycle(*"abcde"), "a b c\ne d"),
        (cycle(*"cabde"), "c a b\ne d"),
        (cycle(*"abcde"), "['a', 'b', '\\x63']\n['e', 'd']"),
        (PLACES, '"New York" "Washington, D.C." Zu\u0308rich\nO\'Hare #4'),
        (PLACES, 'New York,"Washington, D.C.",Zürich\nO\'Hare,#4,'),
        (PLACES, "New York\tWashington, D.C.\tZürich\nO'Hare\t#4"),
        (GRID, "(0, 0) (0, 1) (1, 1)\n(2, 0) (1, 0)"),
        (GRID, "(0, 0), (0, 1), (1, 1)\n(2, 0), (1, 0)"),
        (GRID, "[(0, 0), (0, 1), (1, 1)]\n[(2, 0), (1, 0)]"),
        (GRID, "[[[0,0],[0,1],[1,1]],[[2,0],[1,0]]]"),
    ],
)
def test_forms_of_paths(graph, content):
    assert parse_vertex_rows(answer(content), graph).rows == PATHS


def test_lines_notes_and_repeats():
    read = parse_vertex_rows(answer("source,target\n\n1,2\n2,1\n"), FIVE)
    assert (read.rows, read.lines) == ([[0, 1], [1, 0]], [3, 4])
    assert read.notes == ["answer: line 1: took this for a header"]
    assert parse_vertex_rows(answer("[\n[1],\n\n[2]]"), FIVE).lines == [2, 4]


def test_the_graph_says_what_a_list_of_pairs_is():
    assert parse_vertex_rows(answer("[(1, 2), (2, 3)]"), FIVE).rows == [[0, 1], [1, 2]]
    assert parse_vertex_rows(answer("[(0, 0), (0, 1)]"), GRID).rows == [[0, 1]]


def test_a_name_may_start_as_a_comment_does():
    assert parse_vertex_rows(answer("#4\n# none\nNew York"), PLACES).rows == [[3], [0]]


@pytest.mark.parametrize(
    ("graph", "content", "line", "fragment"),
    [
        (FIVE, "# nothing", 1, "found nothing"),
        (FIVE, "paths", 1, "found only"),
        (FIVE, "1 2\n3 4x", 2, "no vertex '4x'"),
        (FIVE, "1 2\n3 -1", 2, "no vertex '-1'"),
        (FIVE, "x 1\n2\n3", 1, "no vertex 'x'"),
        (FIVE, "1,2\n#DIV/0!,4", 2, "no vertex '#DIV/0!'"),
        (FIVE, "[1, #N/A,\n2]", 1, "no vertex '#N/A'"),
        (FIVE, "1,2\n3,,4", 2, "empty cell"),
        (FIVE, '1 2\n"3 4', 2, "no vertex"),
        (FIVE, "1 2\n0 3 4", 2, "counts from 0 (0-based), and the graph from 1"),
        (FIVE, "0 1", 1, "may count from 0"),
        (cycle(0, 1, 2), "[[1], [2, 3]]", 1, "counts from 1 (1-based)"),
        (FIVE, "part,vertex\n1,2", 1, "'part' may not hold vertices"),
        (FIVE, "u v weight\n1 2 3", 1, "'weight' may not hold vertices"),
        (FIVE, ",0,1\n0,1,2\n3,4,5", 3, "row number 1"),
        (cycle(*range(6)), "0,1,2\n3,4,5\n2,1,0", 1, "pandas' header"),
        (cycle(*"abc"), "x y\na b c", 1, "no vertex 'x'"),
        (cycle("a", "b", "a b"), "a b", 1, "two ways"),
        (cycle(0, 1, (0, 1)), "[(0, 1)]", 1, "one vertex or several"),
        (FIVE, "[[1, 2],\n[3, 4]", 1, "never closed"),
        (FIVE, "[1, 2]\n[3, 4]]", 2, "found ']'"),
        (FIVE, "[1, 2]\n3", 2, "found '3'"),
        (FIVE, "[1, 2 3]", 1, "expected ','"),
        (FIVE, "[[1],\n2]", 2, "expected a list"),
        (FIVE, "[[true]]", 1, "no vertex 'true'"),
        (FIVE, "[{1, 2}]", 1, "expected ':'"),
        (FIVE, '[["\\q"]]', 1, "bad escape"),
        (FIVE, "[" * 5000, 1, "too deeply"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "",
)
def test_refused_paths(graph, content, line, fragment):
    with refused(line, fragment):
        parse_vertex_rows(answer(content), graph)


@pytest.mark.parametrize(
    ("graph", "content"),
    [
        (TRIANGLE, "3 2 1\n1 3 2\n2 1 3"),
        (TRIANGLE, "vertex: neighbors\n1:3,2\n2 : 1, 3\n3:,2,1,"),
        (TRIANGLE, "id;n1;n2\n1;3;2;\n2;1;3;\n3;2;1;"),
        (TRIANGLE, 'vertex,neighbors\n1,3 2\n2,"1,3"\n3,"2 1"'),
        (TRIANGLE, '1: [3, 2]\n2 [1, 3]\n3,"[2, 1]"'),
        (TRIANGLE, '{"1": [3, 2], "2": ["1", "3"], "3": [2, 1]}'),
        (TRIANGLE, "{1: [3, 2], 2: [1, 3], 3: (2, 1)}"),
        (cycle("a:1", "b", "c d"), 'a:1: "c d" b\nb: a:1 "c d"\nc d: b a:1'),
    ],
)
def test_forms_of_rotations(graph, content):
    assert parse_rotation_rows(answer(content), graph).rows == [[2, 1], [0, 2], [1, 0]]


@pytest.mark.parametrize("last", ["", "4", "4:", "4: []"])
def test_a_vertex_without_edges_may_be_missing(last):
    graph = cycle(1, 2, 3)
    graph.names.append("4")
    read = parse_rotation_rows(answer(f"2: 1 3\n1: 3 2\n3: 2 1\n{last}"), graph)
    assert (read.rows[3], read.lines[:3]) == ([], [2, 1, 3])


@pytest.mark.parametrize(
    ("content", "line", "fragment"),
    [
        ("1: 2 3\n2: 1 3", 2, "without the neighbors of vertex '3'"),
        ("1: 2 3\n2: 1 3\n1: 2 3", 3, "on line 1 already"),
        ('{"1": [2, 3],\n"1": [3, 2]}', 2, "on line 1 already"),
        ("1: 2 3\n2: 1 3 x\n3: 1 2", 2, "no vertex 'x'"),
        ("1: 2 3\n2: 1: 3\n3: 1 2", 2, "no vertex '1:'"),
        ("0: 1 2\n1: 0 2\n2: 0 1", 1, "counts from 0"),
        ("vertex degree neighbors\n1 2 2 3", 1, "'degree' may not hold vertices"),
        ("n1,n2,vertex\n2,3,1\n3,1,2\n1,2,3", 1, "must come before"),
        ('{"1": 2}', 1, "must be a list"),
        ("[[2, 3], [1, 3], [1, 2]]", 1, "expected one object"),
    ],
)
def test_refused_rotations(content, line, fragment):
    with refused(line, fragment):
        parse_rotation_rows(answer(content), TRIANGLE)
