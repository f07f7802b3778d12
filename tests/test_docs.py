"""The manual's examples run, and give what it says."""

import os
import re
import shlex
import shutil
import subprocess
import tomllib
from importlib import import_module
from pathlib import Path

import pytest

import certify
import reference
from tests.locations import COMMANDS, EXAMPLES, ROOT
from tests.specs.test_format import anchors

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(language):
    pattern = re.compile(rf"^```{language}\n(.*?)^```", re.DOTALL | re.MULTILINE)
    found = [block for page in PAGES for block in pattern.findall(page.read_text("utf-8"))]
    assert found
    return found


def test_commands_print_what_is_shown(run):
    Path("examples").symlink_to(EXAMPLES)
    for exchange in "".join(blocks("console")).split("$ ")[1:]:
        command, shown = exchange.split("\n", 1)
        assert run(*shlex.split(command)).out == shown


def shell_lines():
    return "".join(blocks("sh")).splitlines()


def test_shell_commands_print_what_their_comments_say(run):
    """Lines with a program that is not installed are passed over."""
    Path("examples").symlink_to(EXAMPLES)
    path = f"{COMMANDS}{os.pathsep}{os.environ['PATH']}"
    lines = [line for line in shell_lines() if not line.startswith(("scripts/", "pip "))]
    assert lines
    for line in lines:
        if all(shutil.which(step.split()[0], path=path) for step in line.split("|")):
            done = subprocess.run(
                line, shell=True, env={**os.environ, "PATH": path}, capture_output=True, text=True
            )
            said = re.search(r'# prints "(.*)"', line)
            assert said[1] in done.stdout if said else done.returncode == 0, done


def test_scripts_are_run_by_ci_or_are_benchmarks():
    """A benchmark needs peers and minutes, so it is only loaded."""
    commands = [line.split() for line in shell_lines() if line.startswith("scripts/")]
    benchmarks = {words[1] for words in commands if words[0] == "scripts/benchmark"}
    others = {words[0] for words in commands} - {"scripts/benchmark"}
    assert others <= set((ROOT / ".ci/run").read_text().split())
    assert all(callable(import_module(f"tests.benchmarks.{name}").main) for name in benchmarks)


def test_the_tests_run_with_every_extra_that_is_named():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    extras = project["optional-dependencies"]
    text = "".join(page.read_text("utf-8") for page in PAGES)
    named = {name for each in re.findall(r'"\.\[([\w,]+)\]"', text) for name in each.split(",")}
    assert named == {"dask", "draw", "fast", "testing"}
    assert {package for name in named for package in extras[name]} <= set(extras["dev"])


@pytest.mark.parametrize("program", blocks("python"), ids=lambda _: "example")
def test_python_examples(program):
    assert "assert " in program
    exec(program, {})


@pytest.mark.parametrize("page", [*PAGES, ROOT / "specs/README.md"], ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!https://)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), (path, anchor)


def test_every_public_name_is_documented():
    documented = set(re.findall(r"^\| `(\w+)", (ROOT / "docs/python.md").read_text("utf-8"), re.M))
    assert documented == {*certify.__all__, *reference.__all__}
