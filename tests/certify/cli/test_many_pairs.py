import pytest

from tests.locations import EXAMPLES

PATH = EXAMPLES / "path.edges"
PAIRS = {
    "valid": [EXAMPLES / "grid.gr", EXAMPLES / "grid.td"],
    "invalid": [EXAMPLES / "grid.gr", "wrong.td"],
    "unreadable": [PATH, "absent.td"],
    "undecided": [PATH, EXAMPLES / "path.colors"],
}


@pytest.mark.parametrize(
    ("verdicts", "code"),
    [
        (["valid", "valid"], 0),
        (["undecided", "valid"], 3),
        (["unreadable", "undecided", "valid"], 2),
        (["valid", "unreadable", "invalid", "undecided"], 1),
    ],
)
def test_each_pair_is_checked_and_the_worst_decides(run, write, verdicts, code):
    write("wrong.td", "s td 1 1 120\nb 1 1\n")
    command = ["certify", "check", "--timeout", 0, *(f for each in verdicts for f in PAIRS[each])]
    plain, result = run(*command), run(*command, "--json")
    assert plain.code == result.code == code
    assert [each["verdict"] for each in result.json["results"]] == verdicts
    assert result.json["summary"] == {name: verdicts.count(name) for name in PAIRS}
    *lines, summary = plain.out.splitlines()
    assert [line.split(": ")[1] for line in lines] == verdicts
    assert summary.startswith(f"{len(verdicts)} pairs: {verdicts.count('valid')} valid")


@pytest.mark.parametrize(
    ("arguments", "fragment"),
    [
        ([], "needs an ANSWER"),
        ([*PAIRS["valid"], PATH], "needs an ANSWER"),
        ([*PAIRS["valid"] * 2, "--max-width", -1], "--max-width must be"),
        ([*PAIRS["valid"] * 2, "--pattern", "-"], "standard input"),
        ([*PAIRS["valid"], "--max-w", 3], "--max-w"),
    ],
)
def test_wrong_usage_is_one_error(run, arguments, fragment):
    run("certify", "check", *arguments).assert_refused(fragment)


def test_help_version_and_unknown_commands(run):
    assert "convert" in run("certify", "--help").out
    assert "--max-genus" in run("certify", "check", "-h").out
    assert run("certify", "--version").out.startswith("certify, version ")
    assert run("certify").code == 2
    run("certify", "verify").assert_refused("no such command")


def test_a_first_graph_too_large_for_the_memory_spares_the_other_pairs(run, monkeypatch):
    from certify.formats.graphs.files import GRAPH_FORMATS

    def exhaust(_):
        raise MemoryError

    monkeypatch.setitem(GRAPH_FORMATS, "gr", exhaust)
    outcome = run("certify", "check", *PAIRS["valid"], PATH, EXAMPLES / "path.colors", "--json")
    assert [each["verdict"] for each in outcome.json["results"]] == ["undecided", "valid"]
