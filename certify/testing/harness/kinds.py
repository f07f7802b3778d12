"""What the harness must know of a kind beyond its name. Most kinds need no entry."""

from typing import NamedTuple


class Kind(NamedTuple):
    needs_p: bool = False
    needs_pattern: bool = False
    needs_embedding: bool = False
    only_class: str | None = None  # other graphs may have no valid answer
    format: str = "gr"  # by default
    problem: str = "tw"  # in the header of a .gr
    nothing: bytes = b""  # how `check`, which refuses an empty file, takes an answer without lines


_KINDS = {
    "centered-coloring": Kind(needs_p=True, nothing=b"{}"),
    "minimum-coloring": Kind(needs_p=True, nothing=b"{}"),
    "treedepth-coloring": Kind(needs_p=True, problem="tdp", nothing=b"{}"),
    "treedepth-forest": Kind(problem="tdp"),
    "geodesic-partition": Kind(nothing=b"[]"),
    "surface-embedding": Kind(nothing=b"{}"),
    "cut-graph": Kind(needs_embedding=True, format="off", nothing=b"[]"),
    "subgraph-embedding": Kind(needs_pattern=True),
    "tripod-partition": Kind(only_class="triangulation", format="triangles"),
}


def kind_named(name: str) -> Kind:
    return _KINDS.get(name, Kind())
