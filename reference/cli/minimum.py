"""`centered minimum`."""

import signal
from collections.abc import Iterator
from contextlib import contextmanager

import click

from certify.cli.conventions import Exit
from certify.formats.errors import InputError, require_p, require_seconds
from certify.formats.pace.writing import pace_suffix
from certify.formats.wording import counted
from reference.cli import options
from reference.cli.invocation import Invocation, on_graph
from reference.improved.minimum.clock import Clock
from reference.improved.minimum.interval import MOST_VERTICES, minimum_within
from reference.results.certificate import certificate
from reference.search.optima import PROBLEMS, optimum_within


@click.command("minimum")
@options.graph
@click.option(
    "--of",
    type=click.Choice(["colors", *PROBLEMS]),
    default="colors",
    help="What to minimize. Default: colors, which needs -p.",
)
@click.option("-p", type=int, help="The coloring is p-centered.")
@options.output(
    "Write the certificate of a minimum here, or a PACE file if it ends in .tree or .td.",
    required=False,
)
@options.coloring
@click.option(
    "--timeout",
    type=float,
    metavar="SECONDS",
    help="Then give the proven interval, and exit 3. Default: none.",
)
@on_graph
def minimum_command(
    run: Invocation,
    of: str,
    p: int | None,
    output: str | None,
    coloring_path: str | None,
    timeout: float | None,
) -> Exit:
    """Find the treedepth, the treewidth, or the fewest colors of a p-centered coloring of GRAPH.

    The fewest colors are the chromatic number for p = 1, and the treedepth for large p. The time
    is exponential.
    """
    require_seconds(timeout)
    if of == "colors":
        if p is None:
            raise InputError("Missing option '-p', or --of treedepth or treewidth (see --help)")
        return _fewest_colors(run, require_p(p), output, timeout)
    if p is not None or coloring_path is not None:
        raise InputError(f"-p and --coloring apply only to --of colors, not to the {of}")
    suffix = ".tree" if of == "treedepth" else ".td"
    if output is not None and pace_suffix(output) not in (None, suffix):
        raise InputError(f"cannot hold the {of}; write a certificate or a {suffix}", output)
    return _optimum(run, of, output, timeout)


def _optimum(run: Invocation, of: str, output: str | None, timeout: float | None) -> Exit:
    graph, clock, fact = run.graph, Clock(timeout), PROBLEMS[of].fact
    with _stopping_on_ctrl_c(clock) as interrupts:
        found = optimum_within(graph, PROBLEMS[of], clock)
    if output is not None and (found.minimum is None or pace_suffix(output)):
        run.check(found.best, save_as=output)
    elif output is not None:
        run.save(certificate(graph, found))

    facts = {fact: found.upper, "lower": found.lower, "upper": found.upper}
    if found.minimum is not None:
        message = f"the {of} is {found.minimum}"
        return run.show(message, kind=f"minimum-{of}", facts=facts | {"minimum": found.minimum})
    if output is not None:
        run.named.notes.append(f"{output} has the best answer so far, and no proof of a minimum")
    cause = "interrupted" if interrupts else f"the limit is {timeout:g} s"
    message = f"undecided: the {of} is at least {found.lower} and at most {found.upper}; {cause}"
    code = Exit.INTERRUPTED if interrupts else Exit.UNDECIDED
    return run.show(message, code, kind=f"minimum-{of}", facts=facts)


def _fewest_colors(run: Invocation, p: int, output: str | None, timeout: float | None) -> Exit:
    graph, clock = run.graph, Clock(timeout)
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
