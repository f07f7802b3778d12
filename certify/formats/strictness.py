"""What readers tolerate beyond a format's own text, and refuse under a strict policy."""

import re
from collections.abc import Iterable

from certify.formats.named_graph import NumberedEdge
from certify.formats.policy import current_policy
from certify.formats.text import Text


def refuse_if_strict(text: Text, line: int, fault: str) -> None:
    if current_policy().strict:
        raise text.error(line, f"{fault} (refused under --strict)")


def refuse_pattern_if_strict(text: Text, pattern: str, fault: str) -> None:
    """Tolerate whatever matches. `^` and `$` match at each line."""
    if current_policy().strict and (match := re.search(pattern, text.content, re.MULTILINE)):
        refuse_if_strict(text, text.content.count("\n", 0, match.start()) + 1, fault)


def refuse_blank_lines_if_strict(text: Text) -> None:
    refuse_pattern_if_strict(text, r"^[^\S\n]*\n|^[^\S\n]+\Z", "a blank line")


def refuse_odd_characters_if_strict(text: Text) -> None:
    # None of these formats says how a line ends.
    if text.repair and text.repair[1] != "a carriage return":
        refuse_if_strict(text, *text.repair)
    refuse_pattern_if_strict(text, r"[^\S \t\n]", "a blank that is neither a space nor a tab")


def refuse_repeats_if_strict(
    text: Text, edges: Iterable[NumberedEdge], *, directed: bool = False, loops: bool = False
) -> None:
    """Tolerate repeated edges, and loops unless the format has `loops` anyway."""
    if not current_policy().strict:
        return
    seen: dict[tuple[int, int], int] = {}
    for line, one, other in edges:
        edge = (one, other) if directed or one < other else (other, one)
        if one == other and not loops:
            refuse_if_strict(text, line, "a loop")
        if edge in seen:
            refuse_if_strict(text, line, f"repeats an edge of line {seen[edge]}")
        seen[edge] = line
