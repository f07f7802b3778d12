"""Single steps of a check, for the tests that look at one alone."""

from certify.check import Answer, _usual_form, decide
from certify.core.outcome import Undecided
from certify.formats.answers import detection
from certify.formats.text import Binary
from certify.kinds import kind_named
from certify.options import Options
from certify.question import pose


def check_tripods(text, graph, budget):
    content = Binary(text.source, text.content.encode())
    answer = Answer(kind_named("tripod-partition"), "tripods", text.source, content)
    finding = decide(pose(graph, Options(timeout=budget.seconds)), answer).finding
    if finding.verdict == "undecided":
        raise Undecided(finding.message)
    return finding


def detect_answer(binary, graph, kind, *, as_coloring, has_pattern):
    implied = "mappings" if has_pattern else "coloring" if as_coloring else None
    return detection.detect_answer(binary, graph, _usual_form(kind), implied)
