"""Telling which reader an answer is for. See docs/answers.md.

A PACE file is recognized here, with next to no imports: it takes less time to check than they do.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from certify.formats.errors import InputError
from certify.formats.policy import current_policy, reading_under

if TYPE_CHECKING:
    from certify.formats.named_graph import NamedGraph
    from certify.formats.text import Binary, Text


def detect_answer(
    binary: Binary, graph: NamedGraph, kind: str | None, *, as_coloring: bool, has_pattern: bool
) -> str:
    """The reader's name. It fits `kind`, unless the file plainly shows itself as something else.

    One of certificate, td, tree, coloring, paths, cut, tripods, rotations, embedding, mappings.
    """
    try:
        text = binary.text(lenient=True)
    except InputError:
        from certify.formats.embedded.planar_code import is_planar_code

        if is_planar_code(binary):
            return "embedding"
        raise
    if not text.content or text.content.isspace():
        raise text.error(1, "is empty, so it holds no answer")
    if pace := _pace_reader(text, graph, kind):
        return pace

    from certify.formats.answers.signs import form_by_signs

    with reading_under(current_policy().for_detection()):  # it tries the readers out
        return form_by_signs(binary, graph, kind, as_coloring=as_coloring, has_pattern=has_pattern)


def _pace_reader(text: Text, graph: NamedGraph, kind: str | None) -> str | None:
    _, first = next(text.lines(comments=("c",)), (1, ""))
    if first.split()[:2] == ["s", "td"]:
        # Vertices may have such names, but then no .td can be about them.
        words = graph.lazy_names and not graph.lazy_names[0].isdigit()
        named = words and any(name == "td" or name.startswith("s td") for name in graph.names)
        return None if named else "td"
    if not first.isdigit():
        return None
    if kind == "treedepth-forest" or (kind is None and text.suffix == ".tree"):
        return "tree"
    if kind is not None or text.suffix == ".td":
        return None

    from certify.formats.pace.forest import resembles_pace_forest

    return "tree" if resembles_pace_forest(text, graph) else None
