"""Shapes and texts on a matplotlib figure, in points from the top left."""

import io
import warnings
from collections.abc import Iterable
from typing import Any

from matplotlib import style
from matplotlib.artist import Artist
from matplotlib.figure import Figure
from matplotlib.patches import FancyBboxPatch, PathPatch
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.transforms import Affine2D

from certify.drawing.lettering import FONT, has_glyphs
from certify.drawing.scene import INK, PAPER

_SETTINGS = {
    "svg.fonttype": "none",  # text stays text
    "svg.hashsalt": "certify",
    "text.parse_math": False,
    "font.sans-serif": [FONT],
    "path.snap": False,
}
_DOTS_PER_INCH, _MOST_PIXELS = 144, 25e6


class Canvas:
    """What is added later lies on top."""

    def __init__(self) -> None:
        self.lacks_glyphs = False
        self._marks: list[tuple[type[Artist], tuple[Any, ...], dict[str, Any]]] = []

    def text(
        self,
        at: complex,
        text: str,
        size: float,
        color: str = INK,
        *,
        id: str | None = None,
        bold: bool = False,
        align: str = "center",
    ) -> None:
        self.lacks_glyphs |= not has_glyphs(text)
        look = {"size": size, "color": color, "weight": "bold" if bold else "normal", "ha": align}
        self._marks.append((Text, (at.real, at.imag + 0.36 * size, text), {**look, "gid": id}))

    def box(self, center: complex, size: complex, radius: float, **look: object) -> None:
        corner, shape = center - size / 2, f"round,pad=0,rounding_size={radius}"
        place = ((corner.real, corner.imag), size.real, size.imag, shape)
        self._marks.append((FancyBboxPatch, place, look))

    def lines(self, pairs: Iterable[tuple[complex, complex]], **look: object) -> None:
        if ends := [(end.real, end.imag) for pair in pairs for end in pair]:
            path = Path(ends, [Path.MOVETO, Path.LINETO] * (len(ends) // 2))
            path.should_simplify = False  # that would merge edges
            self._marks.append((PathPatch, (path,), {"fill": False, "capstyle": "round", **look}))

    def encoded(self, size: complex, format: str) -> bytes:
        width, height = size.real / 72, size.imag / 72
        dots = min(_DOTS_PER_INCH, (_MOST_PIXELS / width / height) ** 0.5, 6e4 / max(width, height))
        stream = io.BytesIO()
        # Artists read the settings when they are made, and the user's must not count.
        with style.context(["default", _SETTINGS]), warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph |Matplotlib currently does not support")
            figure = Figure((width, height), facecolor=PAPER)
            flip = Affine2D().scale(1 / 72, -1 / 72).translate(0, height) + figure.dpi_scale_trans
            for kind, arguments, look in self._marks:
                figure.add_artist(kind(*arguments, **look, transform=flip, zorder=1))  # type: ignore[call-arg]
            unsigned = {"Date": None, "Creator": None} if format == "svg" else {"Software": None}
            figure.savefig(stream, format=format, dpi=dots, metadata=unsigned)
        return stream.getvalue()
