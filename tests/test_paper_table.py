"""The table in docs/paper.md names a function, rules and a test that exist, for each statement."""

import inspect
import pkgutil
import re

import pytest

from tests.locations import ROOT

PAGE = (ROOT / "docs" / "paper.md").read_text("utf-8")
ROWS = re.findall(r"^\| (\w+ \d+)[^|]* \| `([\w.]+)` \| (.+) \| `(test_[\w.]+)` \|$", PAGE, re.M)
SORTS = {
    "Theorem": {2, 3, 4, 5, 16, 18, 19, 21},
    "Corollary": {8},
    "Proposition": {23},
}


def test_each_numbered_statement_has_one_row():
    sort_of = {number: sort for sort, numbers in SORTS.items() for number in numbers}
    assert [row[0] for row in ROWS] == [f"{sort_of.get(n, 'Lemma')} {n}" for n in range(2, 26)]


@pytest.mark.parametrize(("statement", "function", "rules", "test"), ROWS, ids=[r[0] for r in ROWS])
def test_a_row(statement, function, rules, test):
    package = "reference" if function.startswith("improved.") else "reference.paper"
    code = pkgutil.resolve_name(f"{package}.{function}")
    assert re.search(rf"{statement}\b", inspect.getsource(inspect.getmodule(code)))
    assert callable(pkgutil.resolve_name(f"tests.reference.paper.{test}"))

    pages = list((ROOT / "specs" / "format").rglob("*.md"))
    conditions = re.findall(r"^\| `([^`]+)` \|", "".join(p.read_text("utf-8") for p in pages), re.M)
    assert set(rules.replace("`", "").split(", ")) <= {*conditions, *(page.stem for page in pages)}
