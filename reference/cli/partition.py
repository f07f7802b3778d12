"""`centered partition`."""

import click

from certify.cli import conventions
from certify.cli.conventions import Exit
from certify.formats.certificate_files import certificate_json
from certify.formats.graph_files import read_named_graph
from certify.formats.output import check_destinations, write_files
from certify.formats.wording import counted
from reference.certificates import certificate
from reference.cli.support import constructing, method_option
from reference.paper.theorem04_partition.theorem import QUOTIENT_WIDTH, partition_planar


@click.command("partition")
@click.argument("graph_path", metavar="GRAPH")
@method_option
@click.option("-o", "--output", metavar="CERT", required=True, help="Write the certificate here.")
@conventions.format_option
@conventions.json_option
def partition_command(
    graph_path: str, output: str, graph_format: str | None, as_json: bool
) -> Exit:
    """Partition a planar GRAPH into shortest paths.

    The quotient gets a tree decomposition of width at most 8 (Theorem 4).
    """
    check_destinations([output], [graph_path])
    named = read_named_graph(graph_path, graph_format)
    graph = named.to_networkx()
    with constructing(named, "Theorem 4 needs a planar graph"):
        partition = partition_planar(graph)
    write_files({output: certificate_json(certificate(graph, partition))})

    count, width = len(partition.parts), partition.decomposition.width
    message = (
        f"Theorem 4 (planar): {counted(count, 'geodesic')}, with a tree decomposition of the "
        f"quotient of width {width}; the bound is {QUOTIENT_WIDTH}"
    )
    facts = {"parts": count, "geodesics": count, "exceptional": 0, "width": width}
    data = {
        "kind": "geodesic-partition",
        "theorem": "Theorem 4",
        "facts": facts,
        "notes": named.notes,
    }
    conventions.show(message, data, named.notes, as_json)
    return Exit.OK
