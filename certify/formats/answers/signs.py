"""The form of an answer that shows its format, or whose kind the options give."""

import json
import re

from certify.formats.named_graph import NamedGraph
from certify.formats.text import COMMENTS, Binary, Text

_FORMS_OF_JSON = ("coloring", "paths", "rotations", "cut", "mappings", "td", "tree", "branch-sets")
_SUFFIXES = {".td": "td", ".tree": "tree"}
_FIELD = re.compile(r'"(format|kind|vertices)"\s*:')


def form_by_signs(binary: Binary, graph: NamedGraph, usual: str | None, implied: str | None) -> str:
    text = binary.text(lenient=True)
    asked = usual or (implied if implied in ("mappings", "coloring", "tree") else None)
    own = asked in (None, "coloring") and _is_own_coloring(text, graph)
    if own and (asked or not graph.names[0].isalnum()):
        return "coloring"
    if text.is_json and _is_certificate(text, graph, asked):
        return "certificate"

    # Imported late: a certificate needs none of the other readers.
    from certify.formats.answers.branch_sets import resembles_branch_sets
    from certify.formats.answers.glasgow import resembles_glasgow
    from certify.formats.answers.guessing import carries_embedding, guess_form
    from certify.formats.answers.rivals import form_among_lookalikes
    from certify.formats.answers.tripods import resembles_tripods

    if asked == "branch-sets":
        is_sets = text.is_json or ":" in next(text.lines(COMMENTS), (1, ":"))[1][1:]
        return asked if is_sets else "subdivision"
    if usual is None and asked == "mappings" and resembles_branch_sets(text, graph):
        return "branch-sets"
    if resembles_glasgow(text):
        return "mappings"
    if carries_embedding(binary, graph):
        return "embedding"
    if usual in (None, "paths") and "-1" not in graph.names and resembles_tripods(text):
        return "tripods"
    if not (asked or text.is_json) and text.suffix in _SUFFIXES:
        return _SUFFIXES[text.suffix]
    if asked == "rotations":
        return guess_form(binary, graph, embedding=True)
    form = asked or guess_form(binary, graph, embedding=False)
    if form not in ("coloring", "paths", "td", "tree") or text.suffix in _SUFFIXES:
        return form
    return form_among_lookalikes(text, graph, form, is_asked=asked is not None)


def _is_own_coloring(text: Text, graph: NamedGraph) -> bool:
    if not graph.names or not text.content.startswith(graph.names[0].lstrip("\ufeff") + " "):
        return False

    from certify.formats.answers.colorings import is_own_coloring

    return is_own_coloring(text, graph)


def _is_certificate(text: Text, graph: NamedGraph, asked: str | None) -> bool:
    """Vertices may be called "kind", but no other answer has both a string and a list."""
    content = text.content
    if asked is not None and asked not in _FORMS_OF_JSON:
        return True
    if not re.match(r"\s*\{", content):
        return False
    if re.search(r'"kind"\s*:\s*"', content) and re.search(r'"vertices"\s*:\s*\[', content):
        return True
    try:
        fields = json.loads(content, parse_int=str)
    except (ValueError, RecursionError):
        fields = dict.fromkeys(_FIELD.findall(content))
    if isinstance(fields.get("kind"), str) and isinstance(fields.get("vertices"), list):
        return True  # with escapes in its keys
    signs = {"format", "kind", "vertices"}.intersection(fields)
    if asked == "td":
        return True
    if asked in (
        "mappings",
        "branch-sets",
    ):  # the keys are the pattern's names, which are not known here
        return len(signs) > 1
    return bool(signs.difference(graph.names))
