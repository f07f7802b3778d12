"""plantri's ascii code, one graph to a file: `5 bcde,aedc,abd,acbe,adb`."""

from certify.formats.embedded.carried import asymmetry, embed
from certify.formats.named_graph import NamedGraph
from certify.formats.strictness import refuse_if_strict, refuse_layout_if_strict
from certify.formats.text import Text
from certify.formats.wording import counted, excerpt

_NAMES = [chr(code) for code in range(ord("a"), ord("~") + 1)]


def parse_plantri(text: Text) -> NamedGraph:
    lines = text.lines()
    number, line = next(lines, (1, ""))
    if not line:
        raise text.error(1, "holds no graph")
    if further := next(lines, None):
        raise text.error(further[0], "expected one plantri graph, found a further line")
    size, *rest = line.split(maxsplit=1)
    count = text.vertex_count(number, size)
    if count > len(_NAMES):
        cause = f"ASCII has names for {len(_NAMES)} vertices, not {count}; use planar_code"
        raise text.error(number, cause)
    lists = [letters.strip() for letters in "".join(rest).split(",")]
    if len(lists) != count:
        cause = f"announces {count} vertices, but has {counted(len(lists), 'list')} of neighbors"
        raise text.error(number, cause)
    names = _NAMES[:count]
    if stray := next((letter for letter in "".join(lists) if letter not in names), None):
        raise text.error(number, f"{excerpt(stray)} is none of the vertices a..{names[-1]}")
    rotations = [[names.index(letter) for letter in letters] for letters in lists]
    if fault := asymmetry(rotations, names):
        raise text.error(number, fault)
    refuse_layout_if_strict(text, "a blank line")
    if text.content.removesuffix("\n") != f"{count} {','.join(lists)}":
        refuse_if_strict(text, number, "expected just the number, one space, and the lists")
    graph = NamedGraph(text.source, names, named_by_order=True)
    embed(graph, rotations)
    return graph
