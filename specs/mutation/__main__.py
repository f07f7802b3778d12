"""Mutate certify/core, and fail unless 95% are killed and survivors.toml lists just the rest."""

import argparse
import ast
import json
import os
import shutil
import subprocess
import sys
import tomllib
from collections import Counter
from collections.abc import Iterator, Sequence
from importlib.metadata import version
from pathlib import Path

from specs.mutation.size import core_size
from specs.mutation.skipped import skipped_mutants
from specs.mutation.verdict import Change, Result, change_between, faults, listed_survivors, summary

ROOT = Path(__file__).parents[2]
COPY = ROOT / "build" / "mutation"
CORE = COPY / "certify" / "core"
MUTATED_CORE = COPY / "mutants" / "certify" / "core"
# No test depends on the order of a set of strings, but how soon a mutant dies may.
ENVIRONMENT = os.environ | {"PYTHONHASHSEED": "0"}


def main() -> int:
    parser = argparse.ArgumentParser("scripts/mutation", description=__doc__)
    again = "keep the last run's kills in unchanged functions: quick, but no evidence"
    parser.add_argument("--again", action="store_true", help=again)
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="default: all cores")
    names = sorted(path.name for path in (ROOT / "certify" / "core").glob("*.py"))
    only = "only this file of certify/core; repeatable"
    parser.add_argument("--only", action="append", choices=names, metavar="FILE", help=only)
    options = parser.parse_args()
    files = options.only or names
    _copy_project(options.again, files)
    by_mutmut = list(_run_mutmut(options.jobs, files))
    skipped = list(_run_skipped(files))
    results = by_mutmut + skipped

    for result in results:
        if result.fate == "looped":
            print(f"looped: {result.change}")
    listed = listed_survivors(Path(__file__).with_name("survivors.toml").read_text("utf-8"))
    due = Counter({each: n for each, n in listed.items() if _is_due(each, options.only)})
    found = faults(results, due)
    for fault in found:
        print(f"FAILS  {fault}")
    print(core_size())
    print(f"mutmut {version('mutmut')}: {summary(by_mutmut)}")
    print(f"its operators on the code that it skips: {summary(skipped)}")
    print(f"in all: {summary(results)}")
    return 1 if found else 0


def _is_due(survivor: Change, only: Sequence[str] | None) -> bool:
    return only is None or survivor.where.split()[0] in only


def _copy_project(again: bool, files: Sequence[str]) -> None:
    if not again and COPY.exists():
        shutil.rmtree(COPY)
    for name in ("certify", "reference", "specs", "tests"):
        shutil.rmtree(COPY / name, ignore_errors=True)
        shutil.copytree(ROOT / name, COPY / name, ignore=shutil.ignore_patterns("__pycache__"))
    settings = (ROOT / "pyproject.toml").read_text("utf-8")
    chosen = json.dumps([f"certify/core/{name}" for name in files])
    (COPY / "pyproject.toml").write_text(settings.replace('["certify/core/*"]', chosen), "utf-8")
    (COPY / "mutants" / "mutmut-stats.json").unlink(missing_ok=True)  # which test reaches what
    for path in MUTATED_CORE.rglob("*.meta"):
        meta = json.loads(path.read_text("utf-8"))
        codes = meta["exit_code_by_key"]
        codes.update({name: None for name, code in codes.items() if code != 1})
        path.write_text(json.dumps(meta), "utf-8")


def _run_mutmut(jobs: int, files: Sequence[str]) -> Iterator[Result]:
    command = [sys.executable, "-m", "mutmut", "run", f"--max-children={jobs}"]
    subprocess.run(command, cwd=COPY, env=ENVIRONMENT, stdout=sys.stderr, check=True)
    for path in (MUTATED_CORE / name for name in files):
        source = path.read_text("utf-8")
        lines = source.splitlines()
        functions = {
            node.name: [
                line.replace(node.name, "_") for line in lines[node.lineno - 1 : node.end_lineno]
            ]
            for node in ast.walk(ast.parse(source))
            if isinstance(node, ast.FunctionDef)
        }
        meta = json.loads(path.with_suffix(".py.meta").read_text("utf-8"))
        for key, code in meta["exit_code_by_key"].items():
            # Such as x_induced__mutmut_3 and xǁBudgetǁpoll__mutmut_1.
            name = key.rpartition(".")[2]
            stem = name.rpartition("__mutmut_")[0]
            where = _where(path.relative_to(MUTATED_CORE), stem[2:].replace("ǁ", "."))
            original = functions[f"{stem}__mutmut_orig"]
            yield Result(change_between(where, original, functions[name]), code)


def _run_skipped(files: Sequence[str]) -> Iterator[Result]:
    settings = tomllib.loads((COPY / "pyproject.toml").read_text("utf-8"))["tool"]["mutmut"]
    command = [sys.executable, "-m", "pytest", "-xq", *settings["pytest_add_cli_args"]]
    command += settings["pytest_add_cli_args_test_selection"]
    environment = ENVIRONMENT | {"PYTHONDONTWRITEBYTECODE": "1", "MUTANT_UNDER_TEST": "__mutmut_"}
    # Under the mutants' limit: with a test that is too slow for it, a survivor would seem to loop.
    subprocess.run(command, cwd=COPY, env=environment, stdout=sys.stderr, check=True)
    # Python would take the cached bytecode for that of a mutant with the same size and second.
    for cached in list(CORE.rglob("*.pyc")):
        cached.unlink()
    for path in (CORE / name for name in files):
        source = path.read_text("utf-8")
        for scope, mutated in skipped_mutants(source):
            path.write_text(mutated, "utf-8")
            run = subprocess.run(command, cwd=COPY, env=environment, capture_output=True)
            path.write_text(source, "utf-8")
            where = _where(path.relative_to(CORE), scope)
            change = change_between(where, source.splitlines(), mutated.splitlines())
            # The same command passed above, so 2 and 4 mean that the mutant cannot be imported.
            yield Result(change, 1 if run.returncode in (2, 4) else run.returncode)


def _where(file: Path, scope: str) -> str:
    return f"{file.as_posix()} {scope}".strip()


if __name__ == "__main__":
    sys.exit(main())
