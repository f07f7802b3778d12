"""What readers tolerate beyond a format's own text, and refuse under a strict policy."""

import re
from collections.abc import Iterable

from certify.formats.named_graph import NumberedEdge
from certify.formats.policy import current_policy
from certify.formats.text import Text
from certify.formats.wording import excerpt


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


def require_plain_lines(text: Text, form: re.Pattern[str], expected: str) -> None:
    """For a format without blank lines or comments. Blanks around a line are the system's."""
    if not current_policy().strict:
        return
    for number, line in enumerate(text.content.removesuffix("\n").split("\n"), start=1):
        if not form.fullmatch(line := line.strip()):
            found = excerpt(line) if line else "a blank line"
            raise text.error(number, f"--strict expects {expected}, found {found}")
