"""What PACE's formats share: a first line, blocks of numbers, and vertices numbered from 1.

The readers take a block of lines at once. If anything in it is amiss they get None, and go
through that block line by line to name the fault.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import chain

from certify.formats.named_graph import NamedGraph
from certify.formats.packed import Numerals
from certify.formats.policy import current_policy
from certify.formats.strictness import refuse_if_strict
from certify.formats.text import MAX_DIGITS, Block, Text
from certify.formats.wording import excerpt

COMMENTS = ("c",)


def head_and_body(text: Text, *, comments: bool = True) -> tuple[int, str, Iterator[Block]]:
    """The first line's number and text (1 and "" if there is none), and the lines after it."""
    blocks = text.blocks(COMMENTS)
    numbers, lines = next(blocks, ([1], [""]))
    if current_policy().strict:
        # Only the text of 2019 allows empty lines.
        _require_layout(text, comments, empty_lines=lines[0].startswith("p td "))
    return numbers[0], lines[0], chain([(numbers[1:], lines[1:])], blocks)


def indices(tokens: list[str], count: int, *, zero: bool = False) -> list[int] | None:
    """`Text.index` of each token, or None if it would refuse one. With `zero`, 0 gives -1."""
    if not tokens:
        return []
    digits = "".join(tokens)
    if not (digits.isascii() and digits.encode().isdigit()) or max(map(len, tokens)) > MAX_DIGITS:
        return None
    found = [number - 1 for number in map(int, tokens)]
    return found if max(found) < count and (zero or -1 not in found) else None


def index_pairs(lines: list[str], count: int) -> list[int] | None:
    """The indices of lines that have two each, one after the other."""
    tokens = " ; ".join([*lines, ""]).split(maxsplit=3 * len(lines))
    if len(tokens) != 3 * len(lines):
        return None
    # Unless each line has two tokens, a ";" is left among them, and that is no number.
    del tokens[2::3]
    return indices(tokens, count)


def numbered_vertices(
    text: Text, line: int, graph: NamedGraph, suffix: str, kind: str
) -> Sequence[int] | None:
    """The graph's vertices that the file calls 1, 2, ..., or None if that is their own order."""
    if graph.named_by_order or isinstance(graph.lazy_names, Numerals):
        return None
    wanted = list(Numerals(len(graph.names)))
    if wanted == graph.names:
        return None
    index = {name: position for position, name in enumerate(graph.names)}
    if strays := index.keys() - wanted:
        from_zero = strays == {"0"} and wanted[-1] not in index
        fault = "numbers them from 0" if from_zero else f"has a vertex {excerpt(min(strays))}"
        cause = f"a {suffix} numbers the vertices 1..{len(wanted)}, but {graph.source} {fault}"
        advice = f"renumber the graph, as certify convert does, or use a JSON {kind}"
        raise text.error(line, f"{cause}; {advice}")
    return [index[name] for name in wanted]


def _require_layout(text: Text, comments: bool, empty_lines: bool) -> None:
    """PACE's texts want bare newlines, and one space between words."""
    if text.repair:
        refuse_if_strict(text, *text.repair)
    for block in text.raw_blocks():
        for number, line in zip(*block, strict=True):
            if line.startswith("c"):
                if not comments:
                    refuse_if_strict(text, number, "a comment in a .tree")
            elif (fault := _stray_blank(line)) and (line.strip(" ") or not empty_lines):
                refuse_if_strict(text, number, fault)


def _stray_blank(line: str) -> str | None:
    if not line.strip():
        return "an empty line"
    if not line.isprintable() and (other := re.search(r"[^\S ]", line)):
        return "a tab" if other[0] == "\t" else f"the character U+{ord(other[0]):04X}"
    if line != line.strip():
        return f"a space at the {'start' if line[0] == ' ' else 'end'} of a line"
    return "more than one space between words" if "  " in line else None
