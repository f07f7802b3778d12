"""What the texts of PACE 2016, 2017 and 2020 demand, and only --strict enforces."""

from collections.abc import Collection, Iterable, Sequence

from certify.formats.errors import InputError
from certify.formats.text import Text


def forbidden(text: Text, line: int, what: str) -> InputError:
    return text.error(line, f"{what} (refused under --strict)")


def require_layout(text: Text, *, comments: bool = True) -> None:
    """Lines end in a bare newline, and hold words with one space between them."""
    if text.repair:
        raise forbidden(text, *text.repair)
    for block in text.raw_blocks():
        for number, line in zip(*block, strict=True):
            if line.startswith("c"):
                if not comments:
                    raise forbidden(text, number, "a comment in a .tree")
            elif not line or " ".join(line.split()) != line:
                raise forbidden(text, number, _stray_blank(line))


def _stray_blank(line: str) -> str:
    if not line.strip():
        return "an empty line"
    if other := next((char for char in line if char.isspace() and char != " "), None):
        return "a tab" if other == "\t" else f"the character U+{ord(other):04X}"
    if line != line.strip():
        return f"a space at the {'start' if line[0] == ' ' else 'end'} of a line"
    return "more than one space between words"


def require_tree_edges(
    text: Text, edges: Iterable[tuple[int, int]], lines: Sequence[int], bag_lines: Iterable[int]
) -> None:
    """Tree edges follow the bags, and have their smaller end first."""
    if lines and (late := [line for line in bag_lines if line > lines[0]]):
        raise forbidden(text, min(late), f"a bag after the tree edge of line {lines[0]}")
    for (one, other), line in zip(edges, lines, strict=True):
        if one >= other:
            raise forbidden(text, line, "a tree edge without its smaller end first")


def require_connected(
    text: Text, line: int, vertex_count: int, edges: Collection[tuple[int, int]]
) -> None:
    """A `p tdp` graph is connected, and has no isolated vertex even if it is the only one."""
    ends = {end for edge in edges for end in edge}
    if len(ends) < vertex_count:
        alone = next(vertex for vertex in range(vertex_count) if vertex not in ends)
        raise forbidden(text, line, f"in a 'p tdp' graph, the isolated vertex {alone + 1}")
    leader = list(range(vertex_count))

    def find(vertex: int) -> int:
        while (above := leader[vertex]) != vertex:
            leader[vertex] = leader[above]
            vertex = leader[above]
        return vertex

    for one, other in edges:
        leader[find(other)] = find(one)
    for vertex in range(vertex_count):
        if find(vertex) != find(0):
            what = f"in a 'p tdp' graph, a second component (with vertex {vertex + 1})"
            raise forbidden(text, line, what)
