"""`centered subgraph`."""

from decimal import Decimal

import click

from certify.cli.conventions import Exit
from certify.formats.answers.certificates import certificate_json
from certify.formats.graphs.files import read_named_graph
from certify.formats.output import write_files
from reference.cli import support
from reference.improved.subgraph.methods import METHODS, find_subgraph
from reference.paper.theorem05_subgraph import Work
from reference.results.certificate import certificate


@click.command("subgraph")
@click.argument("pattern_path", metavar="PATTERN")
@click.argument("host_path", metavar="GRAPH")
@click.option(
    "--method",
    type=click.Choice(METHODS),
    default=METHODS[0],
    help="pruned, the default, visits only what could hold the pattern. "
    "paper is Theorem 5 to the letter, for tiny hosts.",
)
@click.option("-o", "--output", metavar="CERT", help="Write the certificate here, for a no too.")
@support.reading_options
@support.json_option
def subgraph_command(
    pattern_path: str,
    host_path: str,
    method: str,
    output: str | None,
    graph_format: str | None,
    as_json: bool,
) -> Exit:
    """Find a copy of PATTERN in the host GRAPH.

    The copy need not be induced: the host may have more edges between its vertices. The exit code
    is 0 whether or not there is one.
    """
    named, host = support.open_graph(host_path, graph_format, [pattern_path], [output])
    pattern = read_named_graph(pattern_path, None)
    named.notes += pattern.notes
    with support.showing_progress():
        result = find_subgraph(pattern.to_networkx(), host, method=method, announce=_announce)

    data: dict[str, object] = {"kind": "subgraph-embedding", "theorem": "Theorem 5"}
    data |= {"facts": {"found": bool(result)}, "mapping": result.mapping}
    if result.mapping is None:
        # Confirming a no can take longer than finding it, so that is left to `certify check`.
        if output is not None:
            write_files({output: certificate_json(certificate(host, result))})
        answer = "not found"
    else:
        support.measured(named, host, result, output)
        pairs = ", ".join(f"{w} -> {v}" for w, v in result.mapping.items())
        answer = f"found: {pairs or 'the pattern is empty'}"
    return support.finish(f"Theorem 5 ({method}): {answer}", data, named, as_json)


def _announce(work: Work) -> None:
    click.echo(
        f"note: the work ahead: colors {work.colors}, color sets {_amount(work.color_sets)}, "
        f"labelings of each at most {_amount(work.labelings)}. --method pruned skips most of it.",
        err=True,
    )


def _amount(count: int) -> str:
    return f"{count:,}" if count < 10**15 else f"{Decimal(count):.1e}"
