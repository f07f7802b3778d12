"""What --strict changes for PACE files, and the inputs that the challenge's checkers get wrong."""

import gzip

import pytest

from certify import InputError, check, read_graph
from certify.formats.policy import Policy, reading_under

GR = "p tw 3 2\n1 2\n2 3\n"
TD = "s td 2 2 3\nb 1 1 2\nb 2 2 3\n1 2\n"
TREE = "2\n2\n0\n2\n"
FILES = {"g.gr": GR, "a.td": TD, "a.tree": TREE}
EDGE = "p tw 2 1\n1 2\n"


@pytest.fixture
def checked(write):
    def check_with(name, content, *, strict):
        """Check the path on three vertices, with one file replaced."""
        paths = {each: write(each, data) for each, data in (FILES | {name: content}).items()}
        return check(paths["g.gr"], paths["a.td" if name == "g.gr" else name], strict=strict)

    return check_with


def second_line(change):
    def changed(content):
        first, second, rest = content.split("\n", 2)
        return "\n".join([first, change(second), rest])

    return changed


@pytest.mark.parametrize("name", FILES)
@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda content: content.encode("utf-8-sig"), "line 1: a byte-order mark"),
        (lambda content: content.encode("utf-16"), "line 1: the encoding UTF-16"),
        (lambda content: content.encode("utf-16-be"), "line 1: the encoding UTF-16-BE"),
        (lambda content: content.replace("\n", "\r\n"), "line 1: a carriage return"),
        (lambda content: content + "\x1a", r"line \d: a Ctrl-Z"),
        (lambda content: content + "\n", r"line \d: an empty line"),
        (lambda content: "\n" + content, "line 1: an empty line"),
        (second_line("\ufeff{}".format), "line 2: a byte-order mark"),
        (second_line("{}\r".format), "line 2: a carriage return"),
        (second_line("{} ".format), "line 2: a space at the end"),
        (second_line(" {}".format), "line 2: a space at the start"),
        (second_line(" c\n{}".format), "line 2: a space at the start"),
        (second_line("{}\t".format), "line 2: a tab"),
        (second_line("{}\xa0".format), r"line 2: the character U\+00A0"),
    ],
)
def test_layout(checked, name, change, message):
    assert checked(name, change(FILES[name]), strict=False)
    with pytest.raises(InputError, match=f"{name}: {message}.*--strict"):
        checked(name, change(FILES[name]), strict=True)


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("g.gr", "p tw 3 2\n1  2\n2 3\n", "line 2: more than one space"),
        ("g.gr", "p tdp 3 3\n1 2\n2 2\n2 3\n", "line 3: in a 'p tdp' graph, a loop"),
        ("g.gr", "p tdp 3 4\n1 2\n2 1\n2 2\n2 3\n", "line 3: in a 'p tdp' graph, a repeated edge"),
        ("g.gr", "p tdp 3 1\n1 2\n", "line 1: in a 'p tdp' graph, the isolated vertex 3"),
        ("a.td", "s td 2 2 3\nb 1 1 2\nb 2 2 3\n2 1\n", "line 4: a tree edge without its smaller"),
        ("a.td", "s td 2 2 3\nb 1 1 2\n1 2\nb 2 2 3\n", "line 4: a bag after the tree edge"),
        ("a.tree", "c hello\n" + TREE, "line 1: a comment"),
    ],
)
def test_rules_of_one_format(checked, name, content, message):
    assert checked(name, content, strict=False)
    with pytest.raises(InputError, match=f"{name}: {message}.*--strict"):
        checked(name, content, strict=True)


def test_pace_2020_is_about_connected_graphs_and_trees(write):
    edges, forest = " 4 2\n1 2\n3 4\n", write("a.tree", "2\n0\n1\n0\n3\n")
    assert check(write("g.gr", "p tdp" + edges), forest)
    with reading_under(Policy(strict=True)), pytest.raises(InputError, match="second component"):
        read_graph(write("g.gr", "p tdp" + edges))
    with pytest.raises(InputError, match="line 4: a second root"):
        check(write("g.gr", "p tw" + edges), forest, strict=True)


@pytest.mark.parametrize("strict", [False, True])
@pytest.mark.parametrize(
    ("name", "content"),
    [
        *FILES.items(),
        *((name, content.rstrip()) for name, content in FILES.items()),
        ("g.gr", gzip.compress(GR.encode(), mtime=0)),
        ("g.gr", f"c hello\n{GR}c\ncafé \t au  lait \n"),
        ("g.gr", "p tw 3 3\n2 1\n1 2\n2 2\n"),
        ("g.gr", "p tdp 3 2\n2 1\n2 3\n"),
        ("a.td", f"c hello\n{TD}c hello\n"),
        ("a.td", "s td 3 2 3\nb 3\nb 2 3 2\nc hello\nb 1 1 2\n2 3\n1 2\n"),
    ],
)
def test_what_the_texts_allow(checked, name, content, strict):
    assert checked(name, content, strict=strict)


@pytest.mark.parametrize(
    ("graph", "name", "answer", "message"),
    [
        (EDGE, "a.td", "s td 1 2 2\nb 1 1 4294967298\n", "line 2: vertex 4294967298 is outside"),
        (EDGE, "a.td", "s td 1 2 2\nb 1 1 2  99\n", "line 2: vertex 99 is outside"),
        (EDGE, "a.td", "s td 1 0 2\n", "line 1: .* bag 1 is missing"),
        ("p tdp 2 2\n1 2\n", "a.tree", "1\n", "g.gr: line 1: the header announces 2 edges"),
        (EDGE, "a.tree", "2\n2x\n0\n", "line 2: the parent of vertex 1 must be a whole number"),
        (EDGE, "a.tree", "2\n2\n0 7\n", "line 3: the parent of vertex 2 must be a whole number"),
    ],
)
def test_what_other_checkers_accept_or_abort_on(write, graph, name, answer, message):
    files = write("g.gr", graph), write(name, answer)
    with pytest.raises(InputError, match=message):
        check(*files)
    with pytest.raises(InputError, match=": line "):
        check(*files, strict=True)


@pytest.mark.parametrize("folder", ["valid", "invalid", "empty"])
def test_the_cases_of_td_validate(data, folder):
    def passes(graph):
        try:
            if (answer := graph.with_suffix(".td")).exists():
                return bool(check(graph, answer, strict=True))
            with reading_under(Policy(strict=True)):
                return read_graph(graph) is not None
        except InputError:
            return False

    graphs = sorted((data / "td-validate" / folder).glob("*.gr"))
    assert graphs
    assert [graph.name for graph in graphs if passes(graph) != (folder == "valid")] == []
