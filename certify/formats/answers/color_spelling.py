"""Which spellings are one color. A color that is split in two could make a bad coloring pass."""

import re
import unicodedata
from decimal import Decimal

from certify.formats.table import is_number
from certify.formats.text import Text
from certify.formats.wording import excerpt

_NO_VALUE = re.compile(r"|[-?]|n/a|na|<na>|#n/a|#\w+[!?]|none|null|[+-]?(nan|inf)", re.IGNORECASE)
_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_THREE_DECIMALS = re.compile(r"[+-]?\d+[.,]\d{3}")
_HUGE_EXPONENT = re.compile(r"e[+-]?\d{4}", re.IGNORECASE)


def standard_colors(text: Text, first_line: dict[str, int]) -> dict[str, str]:
    """The color of each spelling. `first_line` says where each first occurs."""
    numbers = [spelling for spelling in first_line if is_number(spelling)]
    three_decimals = all(map(_THREE_DECIMALS.fullmatch, numbers))
    colors: dict[str, str] = {}
    lookalikes: dict[str | Decimal, str] = {}
    for spelling, line in first_line.items():
        if _NO_VALUE.fullmatch(spelling):
            raise text.error(line, f"expected a color, found {excerpt(spelling)}")
        if numbers and not is_number(spelling):
            cause = f"the color {excerpt(spelling)} is no number, unlike {excerpt(numbers[0])}"
            raise text.error(line, f"{cause} on line {first_line[numbers[0]]}")
        if _THOUSANDS.fullmatch(spelling) and not three_decimals:
            cause = f"{excerpt(spelling)} could have decimals or thousands; write digits alone"
            raise text.error(line, cause)
        if numbers and _HUGE_EXPONENT.search(spelling):
            raise text.error(line, f"the exponent of the color {excerpt(spelling)} is too large")
        color, likeness = _number(spelling) if numbers else _word(spelling)
        if (earlier := lookalikes.setdefault(likeness, color)) != color:
            both = f"{excerpt(earlier)} and {excerpt(color)}"
            raise text.error(line, f"{both} could be one color or two; spell them alike or apart")
        colors[spelling] = color
    return colors


def _number(spelling: str) -> tuple[str, Decimal]:
    value = Decimal(spelling.replace(",", "."))
    whole = value.to_integral_value()
    if whole != value:
        return spelling, value  # 1.1 and 1.10 may be pairs of colors
    return f"{whole:f}" if whole else "0", value


def _word(spelling: str) -> tuple[str, str]:
    folded = unicodedata.normalize("NFKC", spelling).casefold()
    visible = "".join(char for char in folded if char.isprintable() and char != " ")
    return unicodedata.normalize("NFC", spelling), visible.strip(".,;:'\"")
