"""Several answers in one file, one for each graph of another."""

import json
import re
from collections.abc import Iterator, Sequence

from certify.formats.named_graph import NamedGraph
from certify.formats.text import COMMENTS, Binary

_BETWEEN_VALUES = re.compile(r"[\s,]*")


def answers_in(binary: Binary, graphs: Sequence[NamedGraph]) -> list[Binary]:
    """Cut by the first way that gives as many answers as there are graphs."""
    text = binary.text()
    for pieces in _cuts(text.content, graphs):
        if len(pieces) == len(graphs):
            numbered = enumerate(pieces, 1)
            return [Binary(f"{text.source}: answer {at}", each.encode()) for at, each in numbered]
    ways = "one to a line, with blank lines between them, as JSON values, or as PACE files"
    raise text.error(None, f"does not hold {len(graphs)} answers, one for each graph ({ways})")


def _cuts(content: str, graphs: Sequence[NamedGraph]) -> Iterator[list[str]]:
    if values := _json_values(content):
        yield _json_values(values[0][1:-1]) if len(values) == 1 and values[0][0] == "[" else values
    elif len(files := re.split(r"(?m)^(?=s td )", content)) > 1:
        yield [files[0] + files[1], *files[2:]]
    elif len(blocks := re.split(r"\n\s*\n", content.strip("\n"))) > 1:
        yield [block + "\n" for block in blocks]
    else:
        lines = [line + "\n" for line in content.strip("\n").split("\n")]
        if all(line.strip().isdigit() for line in lines):
            yield _forests(lines, graphs)
        yield lines
        yield [line for line in lines if not line.startswith(COMMENTS)]


def _json_values(content: str) -> list[str]:
    """As they are spelled; none if it is not all lists and objects."""
    decoder, values = json.JSONDecoder(parse_int=str), []
    position = len(content) - len(content.lstrip())
    while position < len(content):
        try:
            value, end = decoder.raw_decode(content, position)
        except (ValueError, RecursionError):
            return []
        if not isinstance(value, list | dict):
            return []
        values.append(content[position:end])
        position = gap.end() if (gap := _BETWEEN_VALUES.match(content, end)) else end
    return values


def _forests(lines: list[str], graphs: Sequence[NamedGraph]) -> list[str]:
    """A .tree has a line for its depth, and one for each vertex."""
    pieces, start = [], 0
    for graph in graphs:
        pieces.append("".join(lines[start : start + len(graph.lazy_names) + 1]))
        start += len(graph.lazy_names) + 1
    return pieces if start == len(lines) else []
