"""What readers tolerate beyond a format's own text, and refuse under a strict policy."""

import re
from collections.abc import Iterable

from certify.formats.named_graph import NamedGraph, NumberedEdge
from certify.formats.policy import current_policy
from certify.formats.text import Text
from certify.formats.wording import excerpt

_LAYOUT_FAULTS = {
    "a blank that is neither a space nor a tab": r"[^\S \t\n]",
    "a blank": r"[ \t]",
    "a blank line": r"^[^\S\n]*\n|^[^\S\n]+\Z",
    "an indented line": r"^[ \t]",
    "an indented comment": r"^[ \t]+%",
    "a line of more than 1024 characters": r"^.{1025}",
    "a character outside ASCII": r"[^\0-\x7f]",
    "a line end after the header": r"^>>\w+<<$",
    "the file does not open with %%MatrixMarket": r"\A(?!%%)",
}


def refuse_if_strict(text: Text, line: int, fault: str) -> None:
    if current_policy().strict:
        raise text.error(line, f"{fault} (refused under --strict)")


def doubt(text: Text, graph: NamedGraph, line: int | None, remark: str) -> None:
    """Note that the file may mean another graph."""
    refuse_if_strict(text, line or 1, remark)
    graph.note(line, remark)


def refuse_layout_if_strict(text: Text, *faults: str) -> None:
    """Tolerate odd encodings and blanks, and the given keys of `_LAYOUT_FAULTS`."""
    if not current_policy().strict:
        return
    # None of these formats says how a line ends.
    if text.repair and text.repair[1] != "a carriage return":
        refuse_if_strict(text, *text.repair)
    for fault in ("a blank that is neither a space nor a tab", *faults):
        if match := re.search(_LAYOUT_FAULTS[fault], text.content, re.MULTILINE):
            refuse_if_strict(text, text.content.count("\n", 0, match.start()) + 1, fault)


def refuse_repeats(
    text: Text, edges: Iterable[NumberedEdge], *, directed: bool = False, loops: bool = False
) -> None:
    """Under a strict policy only. It refuses loops too, unless the format has `loops`."""
    seen: dict[tuple[int, int], int] = {}
    for line, one, other in edges if current_policy().strict else ():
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
