"""`centered partition`."""

from contextlib import suppress

import click

from certify.cli.conventions import Exit
from certify.formats.answers.certificates import certificate_json
from certify.formats.output import write_files
from certify.formats.wording import counted
from reference.cli import support
from reference.cli.inputs import given_embedding
from reference.cli.vertical import partition_vertically
from reference.graphs.basics import Graph
from reference.graphs.embedding import Embedding
from reference.graphs.planar_embedding import NotPlanarError
from reference.improved.genus_search.search import embed
from reference.paper.theorem04_partition.theorem import QUOTIENT_WIDTH, partition_planar
from reference.paper.theorem18_surface_partition import partition_surface
from reference.results.certificate import certificate
from reference.results.partitions import GeodesicPartition


@click.command("partition")
@support.graph_argument
@support.method_option(
    ["vertical", "tripods"], "For a planar graph, vertical reaches width 6 and tripods width 3."
)
@support.embedding_option
@support.output_option
@support.seed_option
@support.fast_option
@support.reading_options
@support.json_option
def partition_command(
    graph_path: str,
    method: str,
    embedding_path: str | None,
    output: str,
    seed: int,
    graph_format: str | None,
    as_json: bool,
) -> Exit:
    """Partition GRAPH into shortest paths.

    The quotient of a planar graph gets a tree decomposition of width at most 8 (Theorem 4). For
    Euler genus g, at most 2g exceptional paths are left out of it (Theorem 18).
    """
    if method != "paper":
        named = support.open_named(graph_path, graph_format, [embedding_path], [output])
        return partition_vertically(named, method, embedding_path, output, as_json)
    named, graph = support.open_graph(graph_path, graph_format, [embedding_path], [output])
    with support.showing_progress():
        partition, embedding = _partition(
            graph, given_embedding(embedding_path, named, graph), seed
        )

    count, width = len(partition.parts), partition.decomposition.width
    exceptional = len(partition.exceptional)
    facts = {"parts": count, "geodesics": count, "exceptional": exceptional, "width": width}
    if embedding is not None:
        surface = support.measured(named, graph, embedding).facts
        facts |= {name: surface[name] for name in ("euler_genus", "orientable")}
    write_files({output: certificate_json(certificate(graph, partition))})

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
    data = {"kind": "geodesic-partition", "theorem": theorem, "facts": facts}
    return support.finish(message, data, named, as_json)


def _partition(
    graph: Graph, embedding: Embedding | None, seed: int
) -> tuple[GeodesicPartition, Embedding | None]:
    if embedding is None:
        with suppress(NotPlanarError):
            return partition_planar(graph), None
        embedding = embed(graph, seed=seed)
    return partition_surface(graph, embedding), embedding
