"""Gluing for the usual large mesh: triangles that all turn the same way and form a surface.

The rotations are exactly those of `glue_faces`. Anything else is left to that function.
"""

from certify.formats.packed import PackedRows

_Link = dict[int, int]  # in each triangle at a vertex, from the vertex before it to the one after
_UNMET = -1


def glue_oriented_triangles(
    vertex_count: int, faces: PackedRows
) -> tuple[list[list[int]], set[int]] | None:
    """The rotations and the vertices on the boundary, or None."""
    if set(faces.sizes()) != {3} or (links := _links(vertex_count, faces)) is None:
        return None
    rotations: list[list[int]] = [[] for _ in links]
    boundary = set()
    # A rotation starts in the triangle through which breadth-first search first met its vertex.
    starts = [_UNMET] * vertex_count
    for root, second in zip(faces.items[::3], faces.items[1::3], strict=True):
        if starts[root] != _UNMET:
            continue
        starts[root] = second
        reached = [root]
        for vertex in reached:
            link, rotation = links[vertex], rotations[vertex]
            if vertex in link:  # a triangle has it twice
                return None
            start = neighbor = starts[vertex]
            while neighbor in link:
                rotation.append(neighbor)
                neighbor = link.pop(neighbor)
            if rotation and neighbor == start:
                met = rotation
            else:
                rotation[:] = [*_path_to(start, link), *rotation, neighbor]
                # No triangle comes before the first neighbor: it starts at this vertex.
                met = [*rotation[1:], vertex, rotation[0]]
                boundary.add(vertex)
            if link:  # a second fan
                return None
            link.clear()  # frees its table
            before = met[-1]
            for neighbor in met:
                if starts[neighbor] == _UNMET:
                    starts[neighbor] = before
                    reached.append(neighbor)
                before = neighbor
    return rotations, boundary


def _path_to(end: int, link: _Link) -> list[int]:
    """Take out of the link the vertices that lead up to `end`."""
    earlier = {after: before for before, after in link.items()}
    path = []
    while end in earlier:
        end = earlier.pop(end)
        del link[end]
        path.append(end)
    return path[::-1]


def _links(vertex_count: int, faces: PackedRows) -> list[_Link] | None:
    """None if two triangles run along an edge in one direction, as two of any three do."""
    links: list[_Link] = [{} for _ in range(vertex_count)]
    # One int object for each vertex, which the rotations then share.
    vertices = map(list(range(vertex_count)).__getitem__, faces.items)
    for a, b, c in zip(vertices, vertices, vertices, strict=True):
        if c in (link := links[a]):  # only to give up early
            return None
        link[c] = b
        links[b][a] = c
        links[c][b] = a
    return links if sum(map(len, links)) == len(faces.items) else None
