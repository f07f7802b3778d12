"""`centered color`."""

import sys

import click

from certify.cli import conventions
from certify.cli.conventions import Exit
from certify.formats.certificate_files import certificate_json
from certify.formats.errors import InputError, require_p
from certify.formats.graph_files import read_named_graph
from certify.formats.output import check_destinations, write_files
from certify.formats.wording import counted
from reference.certificates import certificate
from reference.cli.support import constructing, method_option, read_decomposition
from reference.paper.lemma15_treewidth import color_bounded_treewidth, treewidth_bound
from reference.paper.theorem16_planar import color_planar, planar_bound


@click.command("color")
@click.argument("graph_path", metavar="GRAPH")
@click.option(
    "-p",
    type=int,
    required=True,
    help="Each connected subgraph gets more than p colors, or a color that occurs once.",
)
@method_option
@click.option(
    "--decomposition",
    "decomposition_path",
    metavar="FILE",
    help="A PACE .td or a tree-decomposition certificate. GRAPH then need not be planar.",
)
@click.option("-o", "--output", metavar="CERT", help="Write the certificate here.")
@click.option("--coloring", "coloring_path", metavar="OUT", help="Write 'vertex color' lines here.")
@conventions.format_option
@conventions.json_option
def color_command(
    graph_path: str,
    p: int,
    decomposition_path: str | None,
    output: str | None,
    coloring_path: str | None,
    graph_format: str | None,
    as_json: bool,
) -> Exit:
    """Give GRAPH a p-centered coloring.

    A planar graph is colored by Theorem 16, and any graph with --decomposition by Lemma 15.
    """
    require_p(p)
    if graph_path == decomposition_path == "-":
        raise InputError("the graph and the decomposition cannot both come from standard input")
    check_destinations([output, coloring_path], [graph_path, decomposition_path])
    named = read_named_graph(graph_path, graph_format)
    graph = named.to_networkx()

    facts = {"p": p}
    with constructing(named, "give a tree decomposition with --decomposition"):
        if decomposition_path is None:
            theorem, premise = "Theorem 16", "planar"
            coloring, bound = color_planar(graph, p), planar_bound(p)
        else:
            decomposition = read_decomposition(decomposition_path, named)
            facts["width"] = decomposition.width
            theorem, premise = "Lemma 15", f"width {decomposition.width}"
            coloring = color_bounded_treewidth(graph, p, decomposition)
            bound = treewidth_bound(p, decomposition.width)
    facts |= {"colors": coloring.color_count, "bound": bound}

    contents = {}
    sys.set_int_max_str_digits(0)  # all input is read, and the bound can have any length
    if output is not None:
        contents[output] = certificate_json(certificate(graph, coloring))
    if coloring_path is not None:
        contents[coloring_path] = "".join(f"{name} {coloring.colors[name]}\n" for name in graph)
    write_files(contents)

    message = (
        f"{theorem} ({premise}): a {p}-centered coloring with "
        f"{counted(facts['colors'], 'color')}; the bound is {bound}"
    )
    data = {"kind": "centered-coloring", "theorem": theorem, "facts": facts, "notes": named.notes}
    conventions.show(message, data, named.notes, as_json)
    return Exit.OK
