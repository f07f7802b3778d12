"""`centered subgraph`."""

from decimal import Decimal

import click

from certify.cli.conventions import Exit
from certify.formats.graphs.files import read_named_graph
from reference.cli import options
from reference.cli.invocation import Invocation, on_graph
from reference.improved.subgraph.search import METHODS, find_subgraph
from reference.paper.theorem05_subgraph import Work
from reference.results.certificate import certificate


@click.command("subgraph")
@click.argument("pattern_path", metavar="PATTERN", type=options.INPUT)
@options.graph
@click.option(
    "--method",
    type=click.Choice(METHODS),
    default=METHODS[0],
    help="pruned, the default, visits only what could hold the pattern. "
    "paper is Theorem 5 to the letter, for tiny hosts.",
)
@options.output("Write the certificate here, for a no too.", required=False)
@on_graph
def subgraph_command(run: Invocation, pattern_path: str, method: str, output: str | None) -> Exit:
    """Find a copy of PATTERN in the host GRAPH.

    The copy need not be induced: the host may have more edges between its vertices. The exit code
    is 0 whether or not there is one.
    """
    host, pattern = run.graph, read_named_graph(pattern_path, None)
    run.named.notes += pattern.notes
    result = find_subgraph(pattern.to_networkx(), host, method=method, announce=_announce)
    if result.mapping is None:
        # Confirming a no can take longer than finding it, so that is left to `certify check`.
        if output is not None:
            run.save(certificate(run.graph, result))
        answer = "not found"
    else:
        run.check(result, save_as=output)
        pairs = ", ".join(f"{w} -> {v}" for w, v in result.mapping.items())
        answer = f"found: {pairs or 'the pattern is empty'}"
    return run.show(
        f"Theorem 5 ({method}): {answer}",
        kind="subgraph-embedding",
        theorem="Theorem 5",
        facts={"found": bool(result)},
        mapping=result.mapping,
    )


def _announce(work: Work) -> None:
    click.echo(
        f"note: the work ahead: colors {work.colors}, color sets {_amount(work.color_sets)}, "
        f"labelings of each at most {_amount(work.labelings)}. --method pruned skips most of it.",
        err=True,
    )


def _amount(count: int) -> str:
    return f"{count:,}" if count < 10**15 else f"{Decimal(count):.1e}"
