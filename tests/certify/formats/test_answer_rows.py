"""No row of an answer is lost without a word, and quoted text never decides the separator."""

import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from certify.formats.answers.colorings import parse_coloring
from certify.formats.answers.mappings import parse_mappings
from certify.formats.answers.rotation_rows import parse_rotation_rows
from certify.formats.answers.vertex_rows import parse_vertex_rows
from certify.formats.embedded.outline import parse_outline
from tests.certify.formats.answering import answer, cycle, refused

TAGS = cycle("ann", "#rust", "%c")


def parse_copy(text, graph):
    return parse_mappings(text, graph, graph)


def test_names_that_start_as_comments_do_are_read():
    coloring = parse_coloring(answer("# tags\n#rust,2\n%c,3\nann,1\n"), TAGS)
    assert (coloring.colors, coloring.notes) == (["1", "2", "3"], [])
    paths = parse_vertex_rows(answer('#rust ann\n"%c"\n'), TAGS)
    assert (paths.rows, paths.notes) == ([[1, 0], [2]], [])
    rotations = parse_rotation_rows(answer("#rust: ann %c\n%c: ann #rust\nann: %c #rust"), TAGS)
    assert (rotations.rows, rotations.notes) == ([[2, 1], [0, 2], [0, 1]], [])
    copy = parse_copy(answer("#rust ann\n%c %c\nann #rust\n"), TAGS)
    assert (copy.mappings, copy.notes) == ([[1, 0, 2]], [])


@pytest.mark.parametrize(
    ("parse", "content", "row"),
    [
        (parse_coloring, "a 1\nb 2\n", "#rust 3"),
        (parse_coloring, "a,red\nb,blue\n", "%rust,red"),
        (parse_vertex_rows, "a\nb\n", "#rust"),
        (parse_vertex_rows, "a\nb\n", '"#rust","x","a"'),
        (parse_vertex_rows, "[a,\nb]\n", "#rust,"),
        (parse_rotation_rows, "a: b\nb: a\n", "#rust: a b"),
        (parse_copy, "a b\nb a\n", "#rust a"),
    ],
)
def test_a_comment_that_could_be_a_row_gets_a_note(parse, content, row):
    graph = cycle("a", "b")
    [note] = parse(answer(content.replace("\n", f"\n{row}\n")), graph).notes
    assert f"line 2: took {row!r} and 1 more for a comment" in note
    prose = content.replace("\n", "\n# rust 3\n#made by some program\n")
    assert parse(answer(prose), graph).notes == []


@pytest.mark.parametrize(
    "content",
    ["color,node\n#f00,a\n#0f0,b\n", "label,node,color\n#x,a,#f00\ny,b,#0f0\n"],
)
def test_another_column_may_start_as_a_comment_does(content):
    assert parse_coloring(answer(content), cycle("a", "b")).colors == ["#f00", "#0f0"]


def test_quotes_do_not_split_a_color_in_two():
    assert parse_coloring(answer('a "1"\nb "1.0"\n'), cycle("a", "b")).colors == ["1", "1"]


def test_an_outline_does_not_take_a_vertex_for_a_comment():
    with refused(1, "'#rust' could be a vertex"):
        parse_outline(answer("apices ann #rust"), TAGS.names)
    outline = parse_outline(answer('apices "#rust" # ann too'), TAGS.names)
    assert outline.sections[0].apices == ["#rust"]


def table(rows, separator):
    stream = io.StringIO()
    csv.writer(stream, delimiter=separator, quoting=csv.QUOTE_NONNUMERIC).writerows(rows)
    return answer(stream.getvalue())


marks = st.sampled_from([",", ";", ":", " ", "\t", "->", ", "])
cells = st.builds("{}{}{}".format, st.sampled_from("abc"), marks, st.sampled_from("abc"))
names = st.lists(cells | st.sampled_from("abc"), min_size=3, max_size=3, unique=True)


@given(names, cells, st.sampled_from(",;\t "))
def test_quoted_cells_may_hold_any_separator(names, remark, separator):
    graph = cycle(*names)
    rows = [["vertex", "remark", "color"], *([name, remark, 1] for name in names)]
    assert parse_coloring(table(rows, separator), graph).colors == ["1"] * 3
    rows = [[name, color] for color, name in enumerate(names)]
    assert parse_coloring(table(rows, separator), graph).colors == ["0", "1", "2"]
    assert parse_vertex_rows(table([names[:2], names[2:]], separator), graph).rows == [[0, 1], [2]]
    rows = [names[start:] + names[:start] for start in range(3)]
    assert parse_rotation_rows(table(rows, separator), graph).rows == [[1, 2], [2, 0], [0, 1]]
    assert parse_copy(table([row[:2] for row in rows], separator), graph).mappings == [[1, 2, 0]]


def test_a_column_of_remarks_is_passed_over_with_a_note():
    graph = cycle(1, 2, 3)
    paths = parse_vertex_rows(answer("v1,v2,Notes\n1,2,\n3,,seen twice\n"), graph)
    assert paths.rows == [[0, 1], [2]]
    assert "line 1: ignored what stands under 'Notes'" in paths.notes[-1]
    with refused(2, "'3' could be a vertex or a remark"):
        parse_vertex_rows(answer("v1,v2,Notes\n1,2,3\n"), graph)


@pytest.mark.parametrize("error", ["#DIV/0!", "#NV", "#N/A", "#REF!"])
def test_a_spreadsheets_error_is_no_color_even_among_words(error):
    with refused(2, "expected a color"):
        parse_coloring(answer(f"a,red\nb,{error}\n"), cycle("a", "b"))


def test_a_title_above_a_mapping_is_named_as_the_fault():
    with refused(1, "found 1 column in 'My report,'"):
        parse_copy(answer("My report,\npattern,host\na,b\nb,a\n"), cycle("a", "b"))
