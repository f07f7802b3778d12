"""`centered embed`, `centered cut-graph` and `centered decompose`."""

import click

from certify.cli.conventions import Exit
from reference.cli import support
from reference.cli.inputs import given_decomposition, given_embedding
from reference.improved.genus_search.search import embed
from reference.improved.structure.decompose import decompose
from reference.paper.lemma17_cut_graph import cut_graph


@click.command("embed")
@support.graph_argument
@support.output_option
@click.option("--search", is_flag=True, help="Ignore an embedding that GRAPH carries.")
@support.seed_option
@support.fast_option
@support.reading_options
@support.json_option
def embed_command(
    graph_path: str, output: str, search: bool, seed: int, graph_format: str | None, as_json: bool
) -> Exit:
    """Embed GRAPH in a surface.

    A mesh or planar_code gives its own embedding. Any other planar graph gets a plane one, and the
    rest the lowest Euler genus that a seeded search finds, which need not be the minimum.
    """
    named, graph = support.open_graph(graph_path, graph_format, [], [output])
    carried = None if search else given_embedding(None, named, graph)
    report = support.measured(named, graph, carried or embed(graph, seed=seed), output)
    message = report.message
    if carried is not None:
        message += ", as the file has it"
    elif report.facts["euler_genus"] > 1:
        message += "; a lower genus may be possible"
    return support.finish(message, {"kind": report.kind, "facts": report.facts}, named, as_json)


@click.command("cut-graph")
@support.graph_argument
@support.embedding_option
@support.output_option
@support.seed_option
@support.fast_option
@support.reading_options
@support.json_option
def cut_graph_command(
    graph_path: str,
    embedding_path: str | None,
    output: str,
    seed: int,
    graph_format: str | None,
    as_json: bool,
) -> Exit:
    """Cut the surface of GRAPH into a disk, along few shortest paths.

    For Euler genus g there are at most 2g paths (Lemma 17). A sphere is cut at one vertex.
    """
    named, graph = support.open_graph(graph_path, graph_format, [embedding_path], [output])
    embedding = given_embedding(embedding_path, named, graph) or embed(graph, seed=seed)
    report = support.measured(named, graph, cut_graph(graph, embedding), output)
    data = {"kind": report.kind, "theorem": "Lemma 17", "facts": report.facts}
    return support.finish(f"Lemma 17: {report.message}", data, named, as_json)


@click.command("decompose")
@support.graph_argument
@click.option(
    "--decomposition",
    "decomposition_path",
    metavar="FILE",
    help="Complete this outline of apices, vortices and torsos, and look for no other structure.",
)
@support.output_option
@support.seed_option
@support.fast_option
@support.reading_options
@support.json_option
def decompose_command(
    graph_path: str,
    decomposition_path: str | None,
    output: str,
    seed: int,
    graph_format: str | None,
    as_json: bool,
) -> Exit:
    """Decompose GRAPH into nearly embeddable torsos.

    Without a K5 minor, or without a K3,3 minor, this is Wagner's decomposition. Other graphs get
    heuristics: the general Robertson-Seymour algorithm is not implemented.
    """
    named, graph = support.open_graph(graph_path, graph_format, [decomposition_path], [output])
    with support.showing_progress():
        structure = (
            decompose(graph, seed=seed)
            if decomposition_path is None
            else given_decomposition(decomposition_path, named, graph, seed)
        )
    report = support.measured(named, graph, structure, output)
    data = {"kind": report.kind, "facts": report.facts}
    return support.finish(report.message, data, named, as_json)
