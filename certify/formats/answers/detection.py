"""Telling an answer file's form. See docs/answers.md.

A PACE file is recognized here, with next to no imports: it takes less time to check than they do.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from certify.formats.errors import InputError
from certify.formats.policy import current_policy, reading_under

if TYPE_CHECKING:
    from certify.formats.named_graph import NamedGraph
    from certify.formats.text import Binary, Text


# What each form of a plain answer is taken for, unless --kind names another kind that reads it.
KIND_OF_FORM = {
    form: kind
    for kind, forms in {
        "centered-coloring": ("coloring", "color-array", "color-dict"),
        "cut-graph": ("cut", "walk-list"),
        "geodesic-partition": ("paths", "path-list"),
        "minor-model": ("branch-sets", "subdivision", "branch-dict", "subdivision-graph"),
        "subgraph-embedding": ("mappings", "mapping-dict"),
        "surface-embedding": ("rotations", "embedding", "rotation-dict", "planar-embedding"),
        "tree-decomposition": ("td", "order", "bag-graph"),
        "treedepth-forest": ("tree", "parents", "parent-array", "parent-dict"),
        "tripod-partition": ("tripods",),
    }.items()
    for form in forms
}


def detect_answer(binary: Binary, graph: NamedGraph, asked: str | None, implied: str | None) -> str:
    """The file's form. `asked` is the usual one for --kind, and `implied` for the other options.

    They are followed, unless the file plainly shows itself as something else.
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
    if pace := _pace_form(text, graph, asked):
        return pace

    from certify.formats.answers.signs import form_by_signs

    with reading_under(current_policy().for_detection()):  # it tries the readers out
        return form_by_signs(binary, graph, asked, implied)


def _pace_form(text: Text, graph: NamedGraph, asked: str | None) -> str | None:
    _, first = next(text.lines(comments=("c",)), (1, ""))
    if first.split()[:2] == ["s", "td"]:
        # Vertices may have such names, but then no .td can be about them.
        words = graph.lazy_names and not graph.lazy_names[0].isdigit()
        named = words and any(name == "td" or name.startswith("s td") for name in graph.names)
        return None if named else "td"
    if not first.isdigit():
        return None
    if asked in (None, "tree") and text.suffix == ".tree":
        return "tree"
    if asked not in (None, "tree") or (asked is None and text.suffix == ".td"):
        return None

    from certify.formats.pace.forest import resembles_pace_forest

    return "tree" if resembles_pace_forest(text, graph) else None
