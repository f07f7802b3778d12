"""`centered treedepth`."""

from typing import NamedTuple

import click

from certify.checking.matching import core_graph
from certify.cli.conventions import Exit
from certify.core.derivation import check_colors
from certify.core.outcome import Rejection
from certify.finding import rejection_report
from certify.formats.answers.certificates import parse_certificate
from certify.formats.answers.colorings import is_json_coloring, is_own_coloring, parse_coloring
from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph
from certify.formats.text import Text, read_text
from certify.formats.wording import counted, excerpt
from certify.schema.certificates import CenteredColoringCertificate, MinimumColoringCertificate
from reference.cli import support
from reference.paper.proposition23_treedepth import NotCenteredError, treedepth_forest

_STATEMENT = "Proposition 23"
_MOST_SHOWN = 50


class _Given(NamedTuple):
    source: str
    color_of: dict[str, str]
    p: int | None  # only a certificate states it


@click.command("treedepth")
@support.graph_argument
@click.argument("coloring_path", metavar="COLORING")
@click.option(
    "--colors",
    "listed",
    metavar="A,B,...",
    help="The colors to keep: at most p for a p-centered coloring. Default: all.",
)
@support.output_option
@support.reading_options
@support.json_option
def treedepth_command(
    graph_path: str,
    coloring_path: str,
    listed: str | None,
    output: str,
    graph_format: str | None,
    as_json: bool,
) -> Exit:
    """Turn a centered COLORING into a treedepth forest.

    The forest is of the subgraph that the colors induce, and is no deeper than their number
    (Proposition 23). If the coloring is not centered there, this prints the violating subgraph
    and exits 1.

    COLORING is a certificate, 'vertex color' lines, CSV, a JSON object, DIMACS or CONCUSS's output.
    """
    named, graph = support.open_graph(graph_path, graph_format, [coloring_path], [output])
    given = _read_coloring(read_text(coloring_path), named)
    chosen = _chosen_colors(listed, given)
    try:
        forest = treedepth_forest(graph, given.color_of, chosen)
    except NotCenteredError as violation:
        return _report_violation(list(map(str, violation.vertices)), given, named, as_json)
    report = support.measured(named, graph, forest, output)
    facts = {"colors": len(chosen), **report.facts}
    message = f"{_STATEMENT} ({counted(len(chosen), 'color')}): {report.message}"
    data = {"kind": report.kind, "theorem": _STATEMENT, "facts": facts}
    return support.finish(message, data, named, as_json)


def _read_coloring(text: Text, named: NamedGraph) -> _Given:
    if not text.is_json or is_own_coloring(text, named) or is_json_coloring(text, named):
        bare = parse_coloring(text, named)
        named.notes += bare.notes
        return _Given(text.source, dict(zip(named.names, bare.colors, strict=True)), None)

    given = parse_certificate(text)
    if not isinstance(given, CenteredColoringCertificate | MinimumColoringCertificate):
        raise InputError(f"is a {given.kind}, not a centered-coloring", text.source)
    try:
        check_colors(core_graph(named, given.vertices), given.colors)
    except Rejection as rejection:
        fault = rejection_report(given.kind, rejection, given.vertices + named.names).message
        raise InputError(f"{fault}. It is no coloring of {named.source}.", text.source) from None
    color_of = dict(zip(given.vertices, map(str, given.colors), strict=True))
    return _Given(text.source, color_of, given.p)


def _chosen_colors(listed: str | None, given: _Given) -> set[str]:
    used = set(given.color_of.values())
    if listed is None:
        return used
    chosen = [color.strip() for color in listed.split(",")]
    for color in chosen:
        if color not in used:
            raise InputError(f"no vertex has the color {excerpt(color)} of --colors", given.source)
    return set(chosen)


def _report_violation(vertices: list[str], given: _Given, named: NamedGraph, as_json: bool) -> Exit:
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
    data = {
        "kind": "centered-coloring",
        "theorem": _STATEMENT,
        "facts": {"colors": count},
        "rule": "centered-coloring.definition",
        "witness": {"vertices": vertices, "colors": colors},
    }
    support.finish(message, data, named, as_json)
    return Exit.INVALID
