"""Measuring text, and making it fit."""

import textwrap
from functools import cache

from matplotlib import get_data_path
from matplotlib.ft2font import FT2Font

from certify.formats.wording import printable

FONT = "DejaVu Sans"  # it comes with matplotlib, and is wider than most that stand in for it
LONGEST_NAME = 24

_MOST_LINES = 6


def label(name: str) -> str:
    """Names often differ at their ends only, so a long one loses its middle."""
    text = printable(name)
    half = LONGEST_NAME // 2
    return text if len(text) <= LONGEST_NAME else f"{text[: half - 1]}…{text[-half:]}"


def text_width(text: str, size: float, bold: bool = False) -> float:
    return size * sum(_advance(char, bold) for char in text)


def has_glyphs(text: str) -> bool:
    return all(_font(False).get_char_index(ord(char)) for char in text)


def wrapped(text: str, size: float, width: float, bold: bool = False) -> list[str]:
    text = printable(text[:2000])
    columns = int(width / size * 2.2)
    while True:
        lines = textwrap.wrap(
            text, columns, max_lines=_MOST_LINES, placeholder=" …", break_on_hyphens=False
        )
        if all(text_width(line, size, bold) <= width for line in lines):
            return lines
        columns -= 2


@cache
def _advance(char: str, bold: bool) -> float:
    if not _font(bold).get_char_index(ord(char)):
        return 1.2  # a viewer takes it from another font
    return float(_font(bold).load_char(ord(char)).linearHoriAdvance) / 65536 / 100


@cache
def _font(bold: bool) -> FT2Font:
    font = FT2Font(f"{get_data_path()}/fonts/ttf/DejaVuSans{'-Bold' if bold else ''}.ttf")
    font.set_size(100, 72)
    return font
