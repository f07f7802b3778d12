"""The part of certify-verified that no theorem covers: its readers, reports and exit codes."""

import subprocess

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.effort import examples
from tests.fuzzing.damage import damaged
from tests.verified.comparison import VERDICTS

PATH = "p tw 3 2\n1 2\n2 3\n"
TD = "s td 2 2 3\nb 1 1 2\nb 2 2 3\n1 2\n"
TREE = "2\n2\n0\n2\n"
JSON = '{"format":1,"kind":"treedepth-forest","vertices":["2","3","1"],"parents":[null,0,0]}'


def test_it_says_what_it_read_and_established(checkers):
    command = [checkers.program, *checkers.files(PATH, TD, ".td")]
    assert subprocess.check_output(command, text=True).splitlines() == [
        "valid: a tree decomposition of width 1",
        "read: kind=tree-decomposition vertices=3 edges=2",
        "facts: width=1",
    ]
    assert checkers.lean(PATH, "3\n2\n0\n2\n").message == "invalid: treedepth-forest.depth"


def changes(text, suffix, *rows):
    return [(PATH, text.replace(old, new), suffix, code) for old, new, code in rows]


CASES = [
    ("p tw 0 0", "s td 0 0 0", ".td", 0),
    ("p tw 0 0", "0", ".tree", 0),
    ("c x\r\n\r\n p\ttdp 3 4\r\n1 1\r\n2 1\r\nc\r\n01 2 \r\n3 2", TD, ".td", 0),
    ("p tw 3 3\n1 2\n2 3\nc hidden\r1 3\n", TD, ".td", 1),
    ("p tw 3 3\n1 2\n2 3\n", TD, ".td", 2),
    ("p tw 3 1\n1 2\n2 3\n", TD, ".td", 2),
    ("p tw 3 2\n1 2 3\n2 3\n", TD, ".td", 2),
    ("p tw 3 2\n1\n2\n2 3\n", TD, ".td", 2),
    ("p tw 3 2\n0 2\n2 3\n", TD, ".td", 2),
    (f"p tw 3 2\n{2**64 + 1} 2\n2 3\n", TD, ".td", 2),
    (f"p tw 3 {10**17}\n", TD, ".td", 2),
    (f"p tw {10**17} 0\n", f"s td 0 0 {10**17}\n", ".td", 2),
    ("p hs 3 2\n1 2\n2 3\n", TD, ".td", 2),
    (PATH, "", ".td", 2),
    (PATH, "s td 3 2 3\nb 1 1 2\nb 2 2 3\nb 3\n1 2\n2 1\n", ".td", 1),
    (PATH, "s td 3 3 3\nb 1 1 2 3\nb 2\nb 3\n2 3\n2 3\n", ".td", 1),
    (PATH, "s td 2 3 3\nb 1 1 2 3\nb 2\n2 2\n", ".td", 1),
    *changes(
        TD,
        ".td",
        ("\n", " \r\nc comment\r\n\r\n", 0),
        ("s td", "\ufeffs td", 0),
        ("b 1 1 2", "b 1 2 1 2", 0),
        ("b 2 2 3\n1 2\n", "2 1\nb 2 3 2", 0),
        ("b 2 2 3", "b 2 3", 1),
        ("3\n1 2\n", "3\n", 1),
        ("3\n1 2\n", "3\n1 2\n1 2\n", 1),
        ("b 2 2 3", "b 2 2 4", 2),
        ("b 2 2 3", "b 2 2 3x", 2),
        ("b 2 2 3", "b 1 2 3", 2),
        ("b 2 2 3", "b2 2 3", 2),
        ("b 2 2 3\n", "", 2),
        ("td 2 2 3", "td 2 3 3", 2),
        ("td 2 2 3", "td 2 2 4", 2),
        ("td 2", f"td {10**17}", 2),
    ),
    *changes(
        TREE,
        ".tree",
        ("\n", "\r\nc\r\n", 0),
        ("0", "1", 1),
        ("0\n2", "0\n0", 1),
        ("0", "4", 2),
        ("0", "0 2", 2),
        ("0\n", "", 2),
        ("0\n", "0\n0\n", 2),
    ),
    *changes(
        JSON,
        ".json",
        (",", " ,\r\n\t", 0),
        ('"2"', '"\\u0032"', 0),
        ("0,0", "0,-0", 0),
        ("]}", '],"omitted":null}', 0),
        ('"2","3"', '"3","2"', 1),
        ('"3"', '"03"', 1),
        ('"3"', '"2"', 1),
        ('"3",', "", 1),
        ('"3"', '"\\ud83d\\ude00"', 1),
        ("0,0", "0,-1", 1),
        ("0,0", f"0,{2**64}", 1),
        ("0,0", "0," + "9" * 4301, 2),
        *(
            ("0,0", f"0,{value}", 2)
            for value in ("0.0", "0e0", "false", '"0"', "00", "-", "", "[0]")
        ),
        ('"format":1', '"format":2', 2),
        ('"format":1', '"format":true', 2),
        ('"format":1', '"format":1,"\\u0066ormat":1', 2),
        ('"format":1', '"format":1,"extra":null', 2),
        ('"format":1,', "", 2),
        ("treedepth-forest", "shrub", 2),
        ("]}", "]", 2),
        ("]}", "]}}", 2),
        ("null", "[" * 10**6, 2),
        ("null", '{"a":' * 10**5, 2),
    ),
]


@pytest.mark.parametrize(("graph", "answer", "suffix", "code"), CASES, ids=range(len(CASES)))
def test_both_checkers_read_alike(checkers, graph, answer, suffix, code):
    assert checkers.agree_on_files(graph, answer, suffix) == VERDICTS[code]


def test_an_error_names_the_file_and_line(checkers):
    answer = TD.replace("\n", "\r\n").replace("2 2 3\r\n1", "2 2 4\r\n1")
    error = checkers.lean(PATH, answer, ".td").message
    assert error.endswith("answer.td: line 3: vertex 4 is outside 1..3\n")


def test_wrong_usage_and_missing_files_are_no_verdicts(checkers, tmp_path):
    for arguments in ([], [tmp_path], [tmp_path, tmp_path], [tmp_path / "absent"] * 2):
        result = subprocess.run([checkers.program, *arguments], capture_output=True, check=False)
        assert (result.returncode, result.stdout) == (2, b"")


@pytest.mark.parametrize("answer", [TD, TREE, JSON])
def test_truncated_files_are_unreadable(checkers, answer):
    verdicts = [checkers.lean(PATH, answer[:end]).verdict for end in range(len(answer.rstrip()))]
    # Once its last bag has begun, a .td may be well-formed. It then lacks the edge of its tree.
    begun = TD.index("b 2") + 3 if answer == TD else len(verdicts)
    assert set(verdicts[:begun]) == {"unreadable"}
    assert set(verdicts[begun:]) <= {"unreadable", "invalid"}
    cut_graphs = (PATH[:end] for end in range(len(PATH) - 1))
    assert {checkers.lean(graph, answer).verdict for graph in cut_graphs} == {"unreadable"}


@pytest.mark.parametrize(("answer", "suffix"), [(TD, ".td"), (TREE, ".tree"), (JSON, ".json")])
@examples(4)
@given(data=st.data())
def test_damaged_files_get_no_other_verdict(checkers, answer, suffix, data):
    """Python reads more dialects and encodings, so here Lean may refuse what it accepts."""
    donors = [each.encode() for each in (PATH, TD, TREE, JSON)]
    pairs = [(graph, answer) for graph in data.draw(damaged(PATH.encode(), donors))]
    pairs += [(PATH, each) for each in data.draw(damaged(answer.encode(), donors))]
    for pair in pairs:
        if checkers.lean(*pair).verdict == "valid":
            assert checkers.agree_on_files(*pair, suffix) == "valid"
        elif checkers.python(*pair, suffix).verdict == "valid":
            assert checkers.lean(*pair).verdict == "unreadable", pair
