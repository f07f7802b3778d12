"""`centered minimum`."""

import signal
from collections.abc import Iterator
from contextlib import contextmanager

import click

from certify.cli.conventions import Exit
from certify.formats.answers.certificates import certificate_json
from certify.formats.errors import require_p, require_seconds
from certify.formats.output import write_files
from certify.formats.wording import counted
from reference.cli import support
from reference.improved.minimum.clock import Clock
from reference.improved.minimum.interval import MOST_VERTICES, minimum_within
from reference.results.certificate import certificate


@click.command("minimum")
@support.graph_argument
@support.p_option
@click.option("-o", "--output", metavar="CERT", help="Write the certificate of a minimum here.")
@support.coloring_option
@click.option(
    "--timeout",
    type=float,
    metavar="SECONDS",
    help="Then give the proven interval, and exit 3. Default: none.",
)
@support.reading_options
@support.json_option
def minimum_command(
    graph_path: str,
    p: int,
    output: str | None,
    coloring_path: str | None,
    timeout: float | None,
    graph_format: str | None,
    as_json: bool,
) -> Exit:
    """Find the least number of colors in a p-centered coloring of GRAPH.

    For p = 1 that is the chromatic number, and for large p the treedepth. The time is exponential.
    """
    require_p(p)
    require_seconds(timeout)
    named, graph = support.open_graph(graph_path, graph_format, [], [output, coloring_path])
    clock = Clock(timeout)
    with _stopping_on_ctrl_c(clock) as interrupts:
        found = minimum_within(graph, p, clock)

    contents = {}
    if coloring_path is not None:
        contents[coloring_path] = support.coloring_lines(graph, found.colors)
    if output is not None and found.minimum is not None:
        contents[output] = certificate_json(certificate(graph, found))
    elif output is not None:
        named.notes.append(f"{output} is not written, since no minimum is proved")
    write_files(contents)

    facts = {"p": p, "colors": found.upper, "lower": found.lower, "upper": found.upper}
    if found.minimum is None:
        limits = [] if timeout is None else [f"{timeout:g} s"]
        limits += [f"{MOST_VERTICES} vertices in a component"] * (len(graph) > MOST_VERTICES)
        cause = "interrupted" if interrupts else f"the limit is {' or '.join(limits)}"
        message = (
            f"undecided: the minimum for p = {p} is at least {found.lower} and at most "
            f"{found.upper} colors; {cause}"
        )
    else:
        facts["minimum"] = found.minimum
        message = f"the minimum for p = {p} is {counted(found.minimum, 'color')}"
    support.finish(message, {"kind": "minimum-coloring", "facts": facts}, named, as_json)
    if found.minimum is not None:
        return Exit.OK
    return Exit.INTERRUPTED if interrupts else Exit.UNDECIDED


@contextmanager
def _stopping_on_ctrl_c(clock: Clock) -> Iterator[list[int]]:
    """The first Ctrl-C acts as a timeout, so that the interval is not lost. A second one aborts."""
    interrupts: list[int] = []

    def stop(number: int, _: object) -> None:
        if interrupts:
            raise KeyboardInterrupt
        interrupts.append(number)
        clock.stop()

    previous = signal.signal(signal.SIGINT, stop)
    try:
        yield interrupts
    finally:
        signal.signal(signal.SIGINT, previous)
