"""`centered embed`, `centered cut-graph` and `centered decompose`."""

import click

from certify.cli.conventions import Exit
from certify.formats.pace.writing import pace_suffix
from reference.cli import options
from reference.cli.inputs import given_decomposition, given_embedding
from reference.cli.invocation import Invocation, on_graph
from reference.improved.genus_search.search import embed
from reference.improved.kuratowski import kuratowski_minor
from reference.improved.structure.decompose import decompose
from reference.paper.lemma17_cut_graph import cut_graph


@click.command("embed")
@options.graph
@options.output()
@click.option("--search", is_flag=True, help="Ignore an embedding that GRAPH carries.")
@click.option(
    "--planar",
    is_flag=True,
    help="Embed in the plane, or else write a model of K5 or K3,3 and exit 1.",
)
@options.seed_and_fast
@on_graph
def embed_command(run: Invocation, output: str, search: bool, planar: bool, seed: int) -> Exit:
    """Embed GRAPH in a surface.

    A mesh or planar_code gives its own embedding. Any other planar graph gets a plane one, and the
    rest the lowest Euler genus that a seeded search finds, which need not be the minimum.
    """
    carried = None if search else given_embedding(run, None)
    if planar and (carried is None or carried.euler_genus > 0):
        carried = None
        if model := kuratowski_minor(run.graph):
            report = run.check(model, save_as=output)
            return run.show(report.message, Exit.INVALID, kind=report.kind, facts=report.facts)
    report = run.check(carried or embed(run.graph, seed=seed), save_as=output)
    message = report.message
    if carried is not None:
        message += ", as the file has it"
    elif report.facts["euler_genus"] > 1:
        message += "; a lower genus may be possible"
    return run.show(message, kind=report.kind, facts=report.facts)


@click.command("cut-graph")
@options.graph
@options.embedding
@options.output()
@options.seed_and_fast
@on_graph
def cut_graph_command(run: Invocation, embedding_path: str | None, output: str, seed: int) -> Exit:
    """Cut the surface of GRAPH into a disk, along few shortest paths.

    For Euler genus g there are at most 2g paths (Lemma 17). A sphere is cut at one vertex.
    """
    embedding = given_embedding(run, embedding_path) or embed(run.graph, seed=seed)
    if embedding_path is not None:
        run.named.embedding = None  # or the result would be held against the file's own surface
    report = run.check(cut_graph(run.graph, embedding), save_as=output)
    message = f"Lemma 17: {report.message}"
    return run.show(message, kind=report.kind, theorem="Lemma 17", facts=report.facts)


@click.command("decompose")
@options.graph
@options.decomposition(
    "Complete this outline of apices, vortices and torsos, and look for no other structure."
)
@options.output()
@options.seed_and_fast
@on_graph
def decompose_command(
    run: Invocation, decomposition_path: str | None, output: str, seed: int
) -> Exit:
    """Decompose GRAPH into nearly embeddable torsos.

    Without a K5 minor, or without a K3,3 minor, this is Wagner's decomposition. Other graphs get
    heuristics: the general Robertson-Seymour algorithm is not implemented.
    """
    structure = (
        decompose(run.graph, seed=seed)
        if decomposition_path is None
        else given_decomposition(run, decomposition_path, seed)
    )
    report = run.check(structure, save_as=output)
    if pace_suffix(output) == ".td":
        words = "has a bag for each torso, however wide; for a narrow decomposition"
        run.named.notes.append(f"{output} {words}, use centered minimum --of treewidth")
    return run.show(report.message, kind=report.kind, facts=report.facts)
