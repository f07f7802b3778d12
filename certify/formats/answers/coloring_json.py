"""A coloring as a JSON object, or a dict as Python prints it, from names to colors."""

import json
import re

from certify.formats.answers.coloring_table import Entry
from certify.formats.answers.literals import parse_literals
from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph
from certify.formats.text import Text
from certify.formats.wording import excerpt

_CERTIFICATE_FIELDS = {"format", "kind", "vertices"}
_STRING = re.compile(r'"(?:[^"\\]|\\.)*+"(\s*:)?')


def is_json_coloring(text: Text, graph: NamedGraph) -> bool:
    """Whether it is a JSON object with no sign of a certificate. Broken JSON is neither."""
    if not re.match(r"\s*\{", text.content) or re.search(r'"vertices"\s*:\s*\[', text.content):
        return False
    try:
        keys = {key for key, _ in _pairs(text)}
    except InputError:
        return False
    return not keys.intersection(_CERTIFICATE_FIELDS).difference(graph.names)


def json_entries(text: Text) -> list[Entry]:
    if re.match(r"""\s*\{\s*[\w('-]""", text.content):
        return _printed_entries(text)
    entries = []
    keys = (match.start() for match in _STRING.finditer(text.content) if match[1])
    line, position = 1, 0
    # The keys found in the text match the pairs up to the first nested value, which is refused.
    for (name, color), start in zip(_pairs(text), keys, strict=False):
        line += text.content.count("\n", position, start)
        position = start
        if not isinstance(color, str):
            raise text.error(line, f"the color of {excerpt(name)} must be a number or a string")
        entries.append((line, name, color.strip()))
    return entries


def _printed_entries(text: Text) -> list[Entry]:
    first, *further = parse_literals(text)
    if further:
        raise text.error(further[0].line, "expected one dict from vertices to colors")
    for vertex, color in first.pairs:
        if color.bracket not in ("", "("):
            cause = f"the color of {excerpt(vertex.name)} must be a number, a string or a tuple"
            raise text.error(vertex.line, cause)
    return [(vertex.line, vertex.name, color.name.strip()) for vertex, color in first.pairs]


def _pairs(text: Text) -> tuple[tuple[str, object], ...]:
    """With repeated keys, and with numbers as they are spelled."""
    try:
        pairs = json.loads(text.content, object_pairs_hook=tuple, parse_int=str, parse_float=str)
    except json.JSONDecodeError as error:
        raise text.error(error.lineno, f"bad JSON at column {error.colno}: {error.msg}") from None
    except RecursionError:
        raise text.error(1, "the JSON is nested too deeply") from None
    if not isinstance(pairs, tuple):
        raise text.error(1, "expected a JSON object from vertex names to colors")
    return pairs
