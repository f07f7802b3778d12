import pytest

from certify.formats.answers.mappings import parse_mappings
from tests.certify.formats.answering import answer, cycle, refused
from tests.certify.formats.saving import SAVED_AS

HOST = cycle(*range(6), source="host")
PATTERN = cycle(0, 1, source="pattern")
LINE = "mapping = (0 -> 3) (1 -> 4) \n"
OTHER = "mapping = (1 -> 0) (0 -> 5) \n"
RUN = (
    "hostname = box\ncommandline = ./solver p.lad h.lad\npattern_properties =\n"
    f"pattern_vertices = 2\ntarget_vertices = 6\nstatus = true\nnodes = 3\n{LINE}where = 0/6 0/2\n"
)


def read(content, host=HOST, pattern=PATTERN):
    return parse_mappings(answer(content), host, pattern)


@pytest.mark.parametrize("saving", sorted(SAVED_AS.keys() - {"gzip"}))
@pytest.mark.parametrize("content", [RUN, "1 4\n0 3\n"], ids=["Glasgow", "table"])
def test_however_it_was_saved(content, saving):
    found = read(SAVED_AS[saving](content))
    assert (found.mappings, found.status, found.notes) == ([[3, 4]], "found", [])


@pytest.mark.parametrize(
    "content",
    [
        LINE,
        "mapping=(0->3)(1->4)",
        "0 -> 3\n1 -> 4",
        "0: 3\n1: 4",
        "# a copy\npattern;host;\n0;3;\n1;4;",
        "source,target\n0,3\n1,4",
        '"Host vertex","Pattern vertex"\n3,0\n4,1',
        "target pattern\n3 0\n4 1",
        '{"1": 4, "0": "3"}',
        "{0: 3, 1: 4}",
        ",host,pattern,remark\n0,3,0,seen\n1,4,1,",
    ],
)
def test_forms(content):
    assert read(content).mappings == [[3, 4]]


def test_names_may_hold_brackets_and_be_titles():
    host, pattern = cycle("f(x)", "(a->b)", "host"), cycle("(p", "pattern")
    assert read("mapping = ((p -> (a->b)) (pattern -> f(x)) ", host, pattern).mappings == [[1, 0]]
    assert read("pattern host\n(p f(x)", host, pattern).mappings == [[0, 2]]
    assert read("pattern host\npattern host\n(p f(x)", host, pattern).mappings == [[0, 2]]


@pytest.mark.parametrize(
    ("content", "status", "mappings", "lines"),
    [
        (f"{LINE}{OTHER}status = true\nsolution_count = 2", "found", [[3, 4], [5, 0]], [1, 2]),
        ("{0: 3, 1: 4}\n{0: 5, 1: 0}", "found", [[3, 4], [5, 0]], [1, 2]),
        (f"status = true\nsolution_count = 12\n{LINE}", "found", [[3, 4]], [3]),
        (f"status = true\nsolution_count = {10**30}", "found", [], []),
        ("status = false\nsolution_count = 0", "absent", [], []),
        ("status = aborted", "aborted", [], []),
        (f"{LINE}status = aborted\nsolution_count = 1", "aborted", [[3, 4]], [1]),
    ],
)
def test_statuses(content, status, mappings, lines):
    found = read(content)
    assert (found.status, found.mappings, found.lines) == (status, mappings, lines)


def test_what_is_not_checked_gets_a_note():
    [note] = read(RUN.replace("p.lad", "--induced p.lad")).notes
    assert "line 2: did not check what '--induced'" in note


@pytest.mark.parametrize(
    ("content", "line", "fragment"),
    [
        (f"status = false\n{LINE}", 1, "has a mapping"),
        ("status = false\nsolution_count = 1", 1, "counts a solution"),
        ("status = true", 1, "no mapping"),
        ("status = true\nsolution_count = 0", 1, "no mapping"),
        (f"{LINE}{OTHER}status = true\nsolution_count = 3", 4, "has 2 mappings"),
        (f"{LINE}status = maybe", 2, "true, false or aborted"),
        (RUN + RUN, 11, "one run"),
        (RUN.replace("status = true\n", ""), 8, "cut off"),
        (RUN.replace("= 6", "= 7"), 5, "host has 6"),
        (RUN + "Segmentation fault", 10, "KEY = VALUE"),
        (RUN + "maping = (0 -> 1) (1 -> 1)", 10, "expected 'mapping'"),
        ("commandline = s --induced p h\nstatus = false", 1, "does not say that there is no copy"),
        ("pattern_properties = loopy\nstatus = false", 1, "'loopy'"),
        (f"commandline = s --noninjective p h\nstatus = true\n{LINE}", 1, "--noninjective"),
        ("mapping = (0 -> 3) (1 -> 4) x", 1, "found 'x'"),
        ("mapping = (0 -> 3) (1 -> 4", 1, "expected '(PATTERN -> HOST)'"),
        (LINE + "mapping = (0 -> 3)", 2, "without an image for vertex '1'"),
        ("mapping = (1 -> 3) (2 -> 4)", 1, "counts from 1"),
        ("0 5\n1 6", 2, "host has no vertex '6': this file may count from 1"),
        ("0 3\n0 4\n1 5", 2, "on line 1 already"),
        ('{"0": 3, "1": 4,\n"0": 5}', 2, "on line 1 already"),
        ("n,pattern,host\n1,0,3\n1,4", 3, "expected 3 columns"),
        ("0 3\n1 4 5", 2, "3 columns"),
        ("{3: 0, 4: 1}", 1, "maps host to pattern"),
        ("host target\n0 3\n1 4", 1, "cannot tell the columns apart"),
        ("pattern host", 1, "without an image"),
        ("[3, 4]", 1, "expected an object"),
        ("[]", 1, "expected an object"),
    ],
)
def test_refused(content, line, fragment):
    with refused(line, fragment):
        read(content)
