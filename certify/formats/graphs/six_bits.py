"""What graph6 and sparse6 share: one line of six-bit characters, opened by the vertex count."""

import re

from certify.formats.policy import DEFAULT_BYTES, current_policy
from certify.formats.strictness import (
    refuse_blank_lines_if_strict,
    refuse_if_strict,
    refuse_odd_characters_if_strict,
    refuse_pattern_if_strict,
)
from certify.formats.text import Text
from certify.formats.wording import excerpt

_BYTES_PER_EDGE = 100  # about what one takes in memory


def only_line(text: Text, format: str) -> tuple[int, str]:
    header = f">>{format}<<"
    lines = [(number, line.removeprefix(header)) for number, line in text.lines() if line != header]
    if not lines:
        raise text.error(1, "holds no graph")
    if len(lines) > 1:
        raise text.error(lines[1][0], f"expected one {format} graph, found a further line")
    refuse_blank_lines_if_strict(text)
    refuse_odd_characters_if_strict(text)
    refuse_pattern_if_strict(text, r"[ \t]", f"a blank in a {format} line")
    refuse_pattern_if_strict(text, f"^{header}$", "a line end after the header")
    return lines[0]


def count_and_body(
    text: Text, line: int, code: str, format: str, start: int = 0
) -> tuple[int, str]:
    if stray := re.compile(r"[^?-~]").search(code, start):
        cause = f"{excerpt(stray[0])} at position {stray.start() + 1} is no {format} character"
        raise text.error(line, cause)
    code = code[start:]
    marks, digits = (2, 6) if code[:2] == "~~" else (1, 3) if code[:1] == "~" else (0, 1)
    size, body = code[marks : marks + digits], code[marks + digits :]
    if len(size) < digits:
        raise text.error(line, f"the {format} line ends within the number of vertices")
    count = int(bits_of(size), 2)
    if count < (0, 63, 63 << 12)[marks]:
        refuse_if_strict(
            text, line, f"the number of vertices, {count}, is not in its shortest form"
        )
    return count, body


def require_room(text: Text, line: int, edge_count: int) -> None:
    """An edge can take a single bit, so the limit on a file's size alone would bound too little."""
    most = max(DEFAULT_BYTES, current_policy().most_bytes()) // _BYTES_PER_EDGE
    if edge_count > most:
        cause = f"encodes up to {edge_count} edges, more than the limit of {most}"
        raise text.error(line, f"{cause}; --limit-bytes raises it, at {_BYTES_PER_EDGE} an edge")


def bits_of(code: str) -> str:
    return code.translate({63 + value: f"{value:06b}" for value in range(64)})
