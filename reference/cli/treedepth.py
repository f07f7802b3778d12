"""`centered treedepth`."""

import click

from certify.cli.conventions import Exit
from certify.formats.errors import InputError
from certify.formats.wording import counted, excerpt
from reference.cli import options
from reference.cli.inputs import GivenColoring, given_coloring
from reference.cli.invocation import Invocation, on_graph
from reference.paper.proposition23_treedepth import NotCenteredError, treedepth_forest

_STATEMENT = "Proposition 23"
_MOST_SHOWN = 50


@click.command("treedepth")
@options.graph
@click.argument("coloring_path", metavar="COLORING", type=options.INPUT)
@click.option(
    "--colors",
    "listed",
    metavar="A,B,...",
    help="The colors to keep: at most p for a p-centered coloring. Default: all.",
)
@options.output()
@on_graph
def treedepth_command(run: Invocation, coloring_path: str, listed: str | None, output: str) -> Exit:
    """Turn a centered COLORING into a treedepth forest.

    The forest is of the subgraph that the colors induce, and is no deeper than their number
    (Proposition 23). If the coloring is not centered there, this prints the violating subgraph
    and exits 1.

    COLORING is a certificate, 'vertex color' lines, CSV, a JSON object, DIMACS or CONCUSS's output.
    """
    given = given_coloring(run, coloring_path)
    chosen = _chosen_colors(listed, given)
    try:
        forest = treedepth_forest(run.graph, given.color_of, chosen)
    except NotCenteredError as violation:
        return _report_violation(run, list(map(str, violation.vertices)), given)
    report = run.check(forest, save_as=output)
    facts = {"colors": len(chosen), **report.facts}
    message = f"{_STATEMENT} ({counted(len(chosen), 'color')}): {report.message}"
    return run.show(message, kind=report.kind, theorem=_STATEMENT, facts=facts)


def _chosen_colors(listed: str | None, given: GivenColoring) -> set[str]:
    used = set(given.color_of.values())
    if listed is None:
        return used
    chosen = [color.strip() for color in listed.split(",")]
    for color in chosen:
        if color not in used:
            raise InputError(f"no vertex has the color {excerpt(color)} of --colors", given.source)
    return set(chosen)


def _report_violation(run: Invocation, vertices: list[str], given: GivenColoring) -> Exit:
    colors = [given.color_of[name] for name in vertices]
    count = len(set(colors))
    subgraph = f"a connected subgraph with {counted(count, 'color')} has none that is unique"
    if given.p is not None and count > given.p:
        cause = f"{subgraph}, as a {given.p}-centered coloring may; choose at most {given.p}"
        raise InputError(f"{cause} with --colors", given.source)
    shown = zip(vertices[:_MOST_SHOWN], colors, strict=False)
    listing = ", ".join(f"{name} ({color})" for name, color in shown)
    if len(vertices) > _MOST_SHOWN:
        listing += f" and {len(vertices) - _MOST_SHOWN} more, which --json lists"
    message = f"the coloring is not {count}-centered: {subgraph}; vertices and colors: {listing}"
    return run.show(
        message,
        Exit.INVALID,
        kind="centered-coloring",
        theorem=_STATEMENT,
        facts={"colors": count},
        rule="centered-coloring.definition",
        witness={"vertices": vertices, "colors": colors},
    )
