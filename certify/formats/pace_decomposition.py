"""PACE .td: the header `s td bags largest-bag n`, lines `b number vertex...`, and tree edges."""

from dataclasses import dataclass

from certify.formats.named_graph import NamedGraph
from certify.formats.text import Text
from certify.formats.wording import excerpt


@dataclass(frozen=True)
class PaceDecomposition:
    """The file's content, counted from 0. It need not be a tree decomposition."""

    source: str
    bags: list[list[int]]  # indices into the graph's `names`
    edges: list[tuple[int, int]]
    header_line: int
    bag_lines: list[int]
    edge_lines: list[int]


def parse_pace_decomposition(text: Text, graph: NamedGraph) -> PaceDecomposition:
    lines = text.lines(comments=("c",))
    header_line, header = next(lines, (1, ""))
    fields = header.split()
    if len(fields) != 5 or fields[:2] != ["s", "td"]:
        found = excerpt(header) if header else "nothing"
        cause = f"expected the header 's td BAGS LARGEST-BAG VERTICES', found {found}"
        raise text.error(header_line, cause)
    bag_count = text.natural(header_line, fields[2], "the number of bags")
    largest = text.natural(header_line, fields[3], "the size of the largest bag")
    vertex_count = text.natural(header_line, fields[4], "the number of vertices")
    numbered = _numbered_vertices(text, header_line, vertex_count, graph)

    bags: dict[int, list[int]] = {}
    bag_lines: dict[int, int] = {}
    edges: list[tuple[int, int]] = []
    edge_lines: list[int] = []
    for number, line in lines:
        tokens = line.split()
        if tokens[0] == "b" and len(tokens) > 1:
            node = text.index(number, tokens[1], "bag", bag_count)
            if node in bags:
                raise text.error(number, f"bag {node + 1} is on line {bag_lines[node]} already")
            bags[node] = [
                numbered[text.index(number, token, "vertex", vertex_count)] for token in tokens[2:]
            ]
            bag_lines[node] = number
        elif len(tokens) == 2:
            one, other = (text.index(number, token, "bag", bag_count) for token in tokens)
            edges.append((one, other))
            edge_lines.append(number)
        else:
            raise text.error(number, f"expected a bag or a tree edge, found {excerpt(line)}")

    if len(bags) < bag_count:
        missing = next(node for node in range(bag_count) if node not in bags)
        cause = f"the header announces {bag_count} bags, but bag {missing + 1} is missing"
        raise text.error(header_line, cause)
    if (actual := max(map(len, bags.values()), default=0)) != largest:
        cause = f"the header says that the largest bag has {largest} vertices, but it has {actual}"
        raise text.error(header_line, cause)
    return PaceDecomposition(
        source=text.source,
        bags=[bags[node] for node in range(bag_count)],
        edges=edges,
        header_line=header_line,
        bag_lines=[bag_lines[node] for node in range(bag_count)],
        edge_lines=edge_lines,
    )


def _numbered_vertices(text: Text, line: int, count: int, graph: NamedGraph) -> list[int]:
    """The graph's vertices that the file calls 1, 2, ..."""
    if count != len(graph.names):
        cause = f"the header says {count} vertices, but {graph.source} has {len(graph.names)}"
        raise text.error(line, cause)
    if graph.named_by_order:
        return list(range(count))
    index = {name: position for position, name in enumerate(graph.names)}
    wanted = [str(number) for number in range(1, count + 1)]
    if strays := index.keys() - wanted:
        from_zero = strays == {"0"} and wanted[-1] not in index
        fault = "numbers them from 0" if from_zero else f"has a vertex {excerpt(min(strays))}"
        cause = f"a .td numbers the vertices 1..{count}, but {graph.source} {fault}"
        raise text.error(line, f"{cause}; renumber the graph, or use a JSON tree-decomposition")
    return [index[name] for name in wanted]
