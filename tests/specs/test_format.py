"""specs/format describes the checker as it is."""

import json
import re
from itertools import combinations

import networkx as nx
import pytest
from jsonschema import Draft202012Validator

import certify
from certify.formats.answers.certificates import validate_certificate
from certify.formats.errors import InputError
from specs.schemas import FOLDER, KINDS, RULES, schema_files
from tests.certify.core import cases_tripods
from tests.certify.core.cases import CASES
from tests.certify.core.literal import broken_conditions
from tests.certify.core.test_conditions import TREE_FILE_RULE
from tests.locations import ROOT

FORMAT = FOLDER.parent
PAGES = {path: path.read_text("utf-8") for path in sorted(FORMAT.rglob("*.md"))}
PAGE_OF = {
    **{kind: FORMAT / "kinds" / f"{kind}.md" for kind in [*KINDS, "tripod-partition"]},
    **{rule: FORMAT / "derivation" / f"{rule}.md" for rule in RULES},
}
SECTIONS = ["Claim", "Fields", "Conditions", "Why they suffice", "Example", "Schema"]
EXAMPLE = re.compile(
    r"^Edges: (.*?)\.\n\n```(json|text)\n(.*?)^```\n\nFigures: (.*?)\.$", re.M | re.S
)
EXAMPLES = [(page, *found) for page, text in PAGES.items() for found in EXAMPLE.findall(text)]
CONDITION = re.compile(r"^\| `([\w-]+\.[\w-]+)` \|(?:([^|\n]*)\|)?[^|\n]*\|$", re.M)
FROZEN = sorted((ROOT / "tests" / "frozen").glob("*/*.json"))


def name_of(page):
    return page.relative_to(FORMAT).as_posix()


def validator(name):
    return Draft202012Validator(json.loads((FOLDER / f"{name}.json").read_text("utf-8")))


def assert_fits_the_schemas(certificate):
    validator(certificate["kind"]).validate(certificate)
    for step in certificate.get("derivation", []):
        validator(step["rule"]).validate(step)


def test_the_schemas_are_those_of_the_models():
    stored = {path.name: path.read_text("utf-8") for path in FOLDER.iterdir()}
    assert stored == schema_files(), "run python -m specs.schemas"
    assert len(stored) == len(KINDS) + len(RULES)


@pytest.mark.parametrize("name", [*KINDS, *RULES])
def test_each_schema_is_well_formed(name):
    Draft202012Validator.check_schema(validator(name).schema)


@pytest.mark.parametrize("sample", FROZEN, ids=lambda path: path.stem)
def test_frozen_samples_fit_the_schemas(sample):
    assert_fits_the_schemas(json.loads(sample.read_text("utf-8")))


def variants(value):
    """The value with one thing replaced, added or left out. Only objects vary past index 0."""
    yield from (None, True, 0, 2, 0.5, "1", [], {})
    if isinstance(value, dict):
        yield {**value, "unknown": 0}
        for key, item in value.items():
            yield {other: value[other] for other in value if other != key}
            yield from ({**value, key: variant} for variant in variants(item))
    elif isinstance(value, list) and value:
        yield from (value[1:], [*value, value[0]])
        for index in range(len(value) if isinstance(value[0], dict) else 1):
            yield from ([*value[:index], v, *value[index + 1 :]] for v in variants(value[index]))


def is_readable(certificate):
    try:
        validate_certificate(certificate, "the example")
    except InputError:
        return False
    return True


@pytest.mark.parametrize(
    "text",
    [pytest.param(text, id=name_of(page)) for page, _, form, text, _ in EXAMPLES if form == "json"],
)
def test_schema_and_checker_accept_the_same_shapes(text):
    certificate = json.loads(text)
    assert_fits_the_schemas(certificate)
    schema = validator(certificate["kind"])
    for variant in variants(certificate):
        assert schema.is_valid(variant) == is_readable(variant), variant


def test_there_is_a_page_for_exactly_each_kind_and_rule():
    found = {page for page in PAGES if page.parent.name in ("kinds", "derivation")}
    assert found == {*PAGE_OF.values(), FORMAT / "derivation" / "README.md"}


@pytest.mark.parametrize("name", PAGE_OF)
def test_each_page_is_complete_and_in_the_index(name):
    page = PAGE_OF[name]
    assert re.findall(r"^## (.*)", PAGES[page], re.M) == SECTIONS
    assert f"]({name_of(page)})" in PAGES[FORMAT / "README.md"]
    examples = EXAMPLE.findall(PAGES[page])
    assert examples
    if name != "tripod-partition":
        assert f"](../schema/{name}.json)" in PAGES[page]
        for _, _, text, _ in examples:
            certificate = json.loads(text)
            last = certificate["derivation"][-1]["rule"] if name in RULES else certificate["kind"]
            assert last == name


def test_every_block_is_an_example():
    assert sum(text.count("```") for text in PAGES.values()) == 2 * len(EXAMPLES)


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: name_of(example[0]))
def test_examples_are_valid_with_the_figures_shown(write, example):
    _, edges, form, text, figures = example
    graph = nx.parse_edgelist(re.findall(r"`(.*?)`", edges))
    report = certify.check(graph, write(f"answer.{form}", text))
    assert report.verdict == "valid", report.message
    shown = {name: json.loads(value) for name, value in re.findall(r"`(\w+)`\s(\w+)", figures)}
    assert report.facts == shown


def test_the_cases_cover_exactly_the_documented_conditions():
    documented = [name for text in PAGES.values() for name, _ in CONDITION.findall(text)]
    covered = {case.rule for case in [*CASES, *cases_tripods.CASES]}
    assert sorted(documented) == sorted(covered | {TREE_FILE_RULE})


def ordered_pairs():
    """Two conditions of a page that share no loop, the earlier first."""
    for text in PAGES.values():
        rows = [(name, loop.split(",")[0].strip()) for name, loop in CONDITION.findall(text)]
        for (earlier, loop), (later, other_loop) in combinations(rows, 2):
            if not loop or loop != other_loop:
                yield earlier, later


def test_of_two_faults_the_earlier_on_the_page_is_reported():
    before = set(ordered_pairs())
    tried = set()
    for one, other in combinations(CASES, 2):
        pair = {(one.rule, other.rule), (other.rule, one.rule)} & before
        if not pair or (one.build, one.step, one.options) != (other.build, other.step, {}):
            continue
        graph, certificate = one.build(**{**one.change, **other.change})
        broken = broken_conditions(graph, certificate)
        reported = certify.check(graph, certificate).rule
        assert not {(name, reported) for name in broken} & before, (one.title, other.title)
        tried |= {(reported, name) for name in broken} & before
    assert len(tried) >= 20


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", PAGES[page]):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), (path, anchor)
