"""A closed standard input is bad input, and no bug, for every command."""

import sys

import pytest

from reference.cli.main import centered, main
from tests.locations import EXAMPLES

GRID = str(EXAMPLES / "grid.gr")
ARGUMENTS = {
    "color": ["-", "-p", "2"],
    "minimum": ["-", "-p", "2"],
    "search": ["-p", "2", "--histogram", "--jobs", "1"],
    "subgraph": ["-", GRID],
    "treedepth": [GRID, "-", "-o", "out.json"],
    "draw": [GRID, "-", "-o", "out.svg"],
}


@pytest.mark.parametrize("command", sorted(centered.commands))
def test_exit_2(monkeypatch, capsys, tmp_path, command):
    monkeypatch.chdir(tmp_path)
    arguments = ARGUMENTS.get(command, ["-", "-o", "out.json"])
    monkeypatch.setattr(sys, "argv", ["centered", command, *arguments])
    monkeypatch.setattr(sys, "stdin", None)  # what Python makes of a closed descriptor
    with pytest.raises(SystemExit) as stop:
        main()
    assert stop.value.code == 2
    assert "standard input" in capsys.readouterr().err
