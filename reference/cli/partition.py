"""`centered partition`."""

from contextlib import suppress
from typing import Any

import click

from certify.cli.conventions import Exit
from certify.formats.wording import counted
from certify.schema.certificates import FORMAT
from reference.cli import options
from reference.cli.inputs import given_embedding
from reference.cli.invocation import Invocation, on_graph
from reference.graphs.basics import Graph
from reference.graphs.embedding import Embedding
from reference.graphs.planar_embedding import NotPlanarError
from reference.improved.genus_search.search import embed
from reference.improved.tripods.partitions import (
    TRIPOD_WIDTH,
    VERTICAL_WIDTH,
    NumberedPartition,
    partition_numbered,
    partition_rotation,
)
from reference.paper.theorem04_partition.theorem import QUOTIENT_WIDTH, partition_planar
from reference.paper.theorem18_surface_partition import partition_surface
from reference.results.certificate import certificate
from reference.results.partitions import GeodesicPartition


@click.command("partition")
@options.graph
@options.method(
    ["vertical", "tripods"], "For a planar graph, vertical reaches width 6 and tripods width 3."
)
@options.embedding
@options.output()
@options.seed_and_fast
@on_graph
def partition_command(run: Invocation, method: str, embedding_path: str | None, seed: int) -> Exit:
    """Partition GRAPH into shortest paths.

    The quotient of a planar graph gets a tree decomposition of width at most 8 (Theorem 4). For
    Euler genus g, at most 2g exceptional paths are left out of it (Theorem 18).
    """
    if method != "paper":
        return _partition_vertically(run, method, embedding_path)
    partition, embedding = _partition(run.graph, given_embedding(run, embedding_path), seed)

    count, width = len(partition.parts), partition.decomposition.width
    exceptional = len(partition.exceptional)
    facts = {"parts": count, "geodesics": count, "exceptional": exceptional, "width": width}
    if embedding is not None:
        surface = run.check(embedding).facts
        facts |= {name: surface[name] for name in ("euler_genus", "orientable")}
    run.save(certificate(run.graph, partition))

    geodesics = counted(count, "geodesic")
    if genus := facts.get("euler_genus"):
        theorem = "Theorem 18"
        message = (
            f"{theorem} (Euler genus {genus}): {geodesics}, {exceptional} of them exceptional, and "
            f"the quotient of the rest has a tree decomposition of width {width}; "
            f"the bounds are {2 * genus} and {QUOTIENT_WIDTH}"
        )
    else:
        theorem = "Theorem 4"
        message = (
            f"{theorem} (planar): {geodesics}, with a tree decomposition of the "
            f"quotient of width {width}; the bound is {QUOTIENT_WIDTH}"
        )
    return run.show(message, kind="geodesic-partition", theorem=theorem, facts=facts)


def _partition(
    graph: Graph, embedding: Embedding | None, seed: int
) -> tuple[GeodesicPartition, Embedding | None]:
    if embedding is None:
        with suppress(NotPlanarError):
            return partition_planar(graph), None
        embedding = embed(graph, seed=seed)
    return partition_surface(graph, embedding), embedding


def _partition_vertically(run: Invocation, method: str, embedding_path: str | None) -> Exit:
    """It works on numbers: at a million vertices, networkx and pydantic would take most of the
    time and memory."""
    tripods = method == "tripods"
    with run.needing_planar(method):
        found = _numbered_partition(run, embedding_path, tripods)

    count, width = len(found.parts), max(map(len, found.bags), default=0) - 1
    facts = {"parts": count, "width": width}
    evidence: dict[str, Any]
    if tripods:
        kind, name, noun, bound = "layered-partition", "Tripods", "tripod", TRIPOD_WIDTH
        evidence = {"layers": found.layers}
    else:
        kind, name, noun, bound = "geodesic-partition", "Vertical paths", "geodesic", VERTICAL_WIDTH
        vertices = list(range(len(found.layers)))
        layering = {"vertices": vertices, "values": found.layers, "parts": list(range(count))}
        evidence = {"exceptional": [], "witnesses": [layering] if count else []}
        facts |= {"geodesics": count, "exceptional": 0}
    tree = {"bags": found.bags, "parents": found.parents}
    written = {"format": FORMAT, "kind": kind, "vertices": run.named.names, "parts": found.parts}
    run.save({**written, **evidence, "decomposition": tree})

    message = (
        f"{name} (planar): {counted(count, noun)}, with a tree decomposition of the quotient of "
        f"width {width}; the bound is {bound}"
    )
    return run.show(message, kind=kind, theorem=name, facts=facts)


def _numbered_partition(
    run: Invocation, embedding_path: str | None, tripods: bool
) -> NumberedPartition:
    carried = run.named.embedding if embedding_path is None else None
    if carried and (found := partition_rotation(carried.rotations, tripods=tripods)):
        return found
    embedding = None if carried else given_embedding(run, embedding_path)
    found = partition_numbered(run.graph, embedding, tripods=tripods)
    del run.graph  # the certificate needs its room
    return found
