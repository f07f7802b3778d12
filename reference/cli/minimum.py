"""`centered minimum`."""

import signal
from collections.abc import Iterator
from contextlib import contextmanager

import click

from certify.cli.conventions import Exit
from certify.formats.errors import require_p, require_seconds
from certify.formats.wording import counted
from reference.cli import options
from reference.cli.invocation import Invocation, on_graph
from reference.improved.minimum.clock import Clock
from reference.improved.minimum.interval import MOST_VERTICES, minimum_within
from reference.results.certificate import certificate


@click.command("minimum")
@options.graph
@options.p
@options.output("Write the certificate of a minimum here.", required=False)
@options.coloring
@click.option(
    "--timeout",
    type=float,
    metavar="SECONDS",
    help="Then give the proven interval, and exit 3. Default: none.",
)
@on_graph
def minimum_command(run: Invocation, p: int, output: str | None, timeout: float | None) -> Exit:
    """Find the least number of colors in a p-centered coloring of GRAPH.

    For p = 1 that is the chromatic number, and for large p the treedepth. The time is exponential.
    """
    require_p(p)
    require_seconds(timeout)
    graph = run.graph
    clock = Clock(timeout)
    with _stopping_on_ctrl_c(clock) as interrupts:
        found = minimum_within(graph, p, clock)

    is_proved = found.minimum is not None
    run.save(certificate(graph, found) if is_proved and output is not None else None, found.colors)
    facts = {"p": p, "colors": found.upper, "lower": found.lower, "upper": found.upper}
    if is_proved:
        message = f"the minimum for p = {p} is {counted(found.upper, 'color')}"
        return run.show(message, kind="minimum-coloring", facts=facts | {"minimum": found.upper})

    if output is not None:
        run.named.notes.append(f"{output} is not written, since no minimum is proved")
    limits = [] if timeout is None else [f"{timeout:g} s"]
    limits += [f"{MOST_VERTICES} vertices in a component"] * (len(graph) > MOST_VERTICES)
    cause = "interrupted" if interrupts else f"the limit is {' or '.join(limits)}"
    message = (
        f"undecided: the minimum for p = {p} is at least {found.lower} and at most "
        f"{found.upper} colors; {cause}"
    )
    code = Exit.INTERRUPTED if interrupts else Exit.UNDECIDED
    return run.show(message, code, kind="minimum-coloring", facts=facts)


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
