"""The part of certify-verified that no theorem covers: its readers, reports and exit codes."""

import json
import os
import subprocess

import pytest

import certify

PROGRAM = os.environ.get("CERTIFY_VERIFIED")
pytestmark = pytest.mark.skipif(not PROGRAM, reason="CERTIFY_VERIFIED is not set")

PATH = "p tw 3 2\n1 2\n2 3\n"
TD = "s td 2 2 3\nb 1 1 2\nb 2 2 3\n1 2\n"
TREE = "2\n2\n0\n2\n"
JSON = '{"format":1,"kind":"treedepth-forest","vertices":["2","3","1"],"parents":[null,0,0]}'


@pytest.fixture
def run(tmp_path):
    def run(graph, answer, suffix=".td"):
        files = [tmp_path / "graph.gr", tmp_path / f"answer{suffix}"]
        for file, text in zip(files, (graph, answer), strict=True):
            file.write_bytes(text.encode())
        return subprocess.run([PROGRAM, *files], capture_output=True, text=True, check=False)

    return run


def python_exit_code(*files):
    try:
        return 0 if certify.check(*files) else 1
    except certify.InputError:
        return 2


def test_it_says_what_it_read_and_established(run):
    assert run(PATH, TD).stdout.splitlines() == [
        "valid: a tree decomposition of width 1",
        "read: kind=tree-decomposition vertices=3 edges=2",
        "facts: width=1",
    ]
    assert run(PATH, TREE).stdout.endswith("facts: depth=2 omitted=0\n")
    assert run(PATH, "3\n2\n0\n2\n").stdout.startswith("invalid: treedepth-forest.depth\n")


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
def test_both_checkers_read_alike(run, tmp_path, graph, answer, suffix, code):
    result = run(graph, answer, suffix)
    assert result.returncode == code
    assert result.stderr.startswith("error: ") if code == 2 else not result.stderr
    assert python_exit_code(tmp_path / "graph.gr", tmp_path / f"answer{suffix}") == code


def test_an_error_names_the_file_and_line(run):
    error = run(PATH, TD.replace("\n", "\r\n").replace("2 2 3\r\n1", "2 2 4\r\n1")).stderr
    assert error.endswith("answer.td: line 3: vertex 4 is outside 1..3\n")


def test_wrong_usage_and_missing_files_are_no_verdicts(tmp_path):
    for arguments in ([], [tmp_path], [tmp_path, tmp_path], [tmp_path / "absent"] * 2):
        result = subprocess.run([PROGRAM, *arguments], capture_output=True, check=False)
        assert (result.returncode, result.stdout) == (2, b"")


def test_deep_trees_and_large_bags_fit_the_stack(run):
    size = 300_000
    edges = [f"{v} {v + 1}\n" for v in range(1, size)]
    graph = f"p tw {size} {size - 1}\n{''.join(edges)}"
    bags = "".join(f"b {node} {edge}" for node, edge in enumerate(edges, start=1))
    names = [str(v) for v in range(size, 0, -1)]
    chain = {"kind": "treedepth-forest", "vertices": names, "parents": [None, *range(size - 1)]}
    for answer, facts in [
        (f"s td {size - 1} 2 {size}\n{bags}{''.join(edges[:-1])}", "width=1"),
        (f"s td 1 {size} {size}\nb 1 {' '.join(names)}", f"width={size - 1}"),
        ("\n".join(map(str, [size, *range(size)])), f"depth={size} omitted=0"),
        (json.dumps({"format": 1} | chain), f"depth={size} omitted=0"),
    ]:
        assert run(graph, answer).stdout.endswith(f"facts: {facts}\n")
