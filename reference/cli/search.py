"""`centered search`."""

from typing import Any

import click

from certify.cli import conventions
from certify.cli.conventions import Exit
from certify.formats.graphs.many import SUFFIXES
from certify.formats.wording import counted
from reference.cli import options
from reference.search.interface import DEFAULT_SECONDS, search_colorings
from reference.search.running import WorkersLostError

_FACTS = ("graphs", "skipped", "settled", "counterexamples", "undecided")


@click.command("search")
@click.argument("graphs", metavar="[GRAPHS|-]", default="-")
@options.p
@click.option("--max-colors", type=int, metavar="K", help="The claim: so many colors suffice.")
@click.option("--histogram", is_flag=True, help="Find each graph's minimum, and count them.")
@click.option(
    "--out",
    metavar="DIR",
    help="For the checkpoint and the counterexamples. Default: search-XXXXXXXX, which is named "
    "after the question and the first graphs.",
)
@click.option("--planar", is_flag=True, help="Skip the graphs that are not planar.")
@click.option("--outerplanar", is_flag=True, help="Skip the graphs that are not outerplanar.")
@click.option("--min-degree", type=int, metavar="D", help="Skip the graphs with a lower degree.")
@click.option("--max-degree", type=int, metavar="D", help="Skip the graphs with a higher degree.")
@click.option("--stop-after", type=int, metavar="N", help="Stop at the N-th counterexample.")
@click.option(
    "--timeout",
    type=float,
    default=DEFAULT_SECONDS,
    metavar="SECONDS",
    help=f"Then save a graph as undecided, and go on. Default: {DEFAULT_SECONDS:g}.",
)
@click.option("--jobs", type=int, metavar="N", help="The number of processes. Default: all cores.")
@click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster.")
@click.option(
    "--format",
    type=click.Choice(list(SUFFIXES)),
    metavar="FORMAT",
    help=f"Of GRAPHS: {', '.join(SUFFIXES)}. Default: detected from the content.",
)
@options.limits
@options.json
def search_command(as_json: bool, **given: Any) -> Exit:  # noqa: ANN401 (click types them)
    """Search a stream of GRAPHS for those that need more than K colors.

    Each counterexample is saved with a checked certificate. After an interruption, the same
    command resumes. The exit code is 1 if there is a counterexample, or else 3 if a graph is
    undecided.
    """
    try:
        summary = search_colorings(**given)
    except WorkersLostError as loss:
        conventions.show(f"undecided: {loss}", {"error": str(loss)}, (), as_json)
        return Exit.UNDECIDED

    facts = {"p": given["p"], **{name: getattr(summary, name) for name in _FACTS}}
    data: dict[str, object] = {"kind": "search", "facts": facts, "complete": summary.complete}
    if given["histogram"]:
        data["histogram"] = summary.histogram
    data |= {"folder": str(summary.folder), "notes": summary.notes}
    conventions.show(str(summary), data, summary.notes, as_json)
    for minimum, count in () if as_json else summary.histogram.items():
        print(f"minimum {minimum}: {counted(count, 'graph')}", flush=True)
    if summary.counterexamples:
        return Exit.INVALID
    return Exit.OK if summary else Exit.UNDECIDED
