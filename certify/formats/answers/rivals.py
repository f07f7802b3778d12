"""Forms that look alike: choosing among them, and naming the reading that was not chosen."""

from certify.formats.answers.name_rows import if_readable
from certify.formats.answers.parents import parse_parents
from certify.formats.answers.sequences import is_order, one_word_each
from certify.formats.named_graph import NamedGraph
from certify.formats.text import Text

_AS_ORDER = "an elimination order; --kind tree-decomposition or --kind treedepth-forest"


def form_among_lookalikes(text: Text, graph: NamedGraph, usual: str, *, is_asked: bool) -> str:
    """`usual` is the commonest form of the kind that was asked for, or else guessed."""

    def note(reading: str, other: str) -> None:
        words = f"read as {reading}, but it could be {other} reads it so"
        graph.notes.append(f"{text.source}: {words}")

    if not is_asked and usual in ("td", "tree"):
        return usual
    words = one_word_each(text, graph)
    lists_each_vertex = words is not None and len(graph.names) > 1 and is_order(words, graph)
    match usual:
        case "coloring" if words is not None:
            if len(words.words) == 2 and len(set(words.lines)) == 1 and not text.is_json:
                graph.notes.append(
                    f"{text.source}: read as two colors, not as a vertex and its color"
                )
            if lists_each_vertex:
                note("one color for each vertex", _AS_ORDER)
            return "color-array"
        case "coloring" if not is_asked and _has_a_root(text, graph):
            note("a coloring", "lines 'vertex parent'; --kind treedepth-forest")
        case "paths" if not is_asked and lists_each_vertex:
            note("paths", _AS_ORDER)
        case "td" if words is not None:
            return "order"
        case "tree" if words is not None:
            if not lists_each_vertex or words.title.startswith("parent"):
                return "parent-array"
            is_identity = words.words in (
                graph.names,
                sorted(graph.names, key=lambda v: (len(v), v)),
            )
            if is_identity and not words.title:
                if not graph.edges:
                    return "parent-array"
                cause = "could be an elimination order, or make each vertex its own parent"
                raise text.error(
                    words.lines[0], f"{cause}; put a line 'order' or 'parent' above it"
                )
            return "order"
        case "tree":
            first = next(text.lines(comments=("c",)), (1, "0"))[1]
            is_numbers = all(map(str.isdigit, cells := first.split())) and len(cells) != 2
            return "tree" if is_numbers and not _has_a_root(text, graph) else "parents"
    return usual


def _has_a_root(text: Text, graph: NamedGraph) -> bool:
    read = if_readable(parse_parents, text, graph)
    return read is not None and None in read.parents
