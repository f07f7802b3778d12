"""`centered draw`."""

import click

from certify.checking.request import KINDS, Request
from certify.cli.conventions import Exit
from certify.drawing.destination import DEFAULT_SIZE, LARGEST_SIZE, check_picture
from certify.formats.errors import InputError
from certify.formats.text import read_bytes
from reference.cli import options
from reference.cli.invocation import Invocation, on_graph

_AS_FOR_CHECK = "As for certify check."


@click.command("draw")
@options.graph
@click.argument("answer_path", metavar="CERT", type=options.INPUT)
@click.option("-o", "--output", metavar="PICTURE", required=True, help="A .svg or a .png.")
@click.option(
    "--size",
    type=click.IntRange(1, LARGEST_SIZE),
    default=DEFAULT_SIZE,
    metavar="N",
    help=f"Show at most N vertices, or a third as many bags. Default: {DEFAULT_SIZE}.",
)
@click.option("--center", metavar="VERTEX", help="Of a larger graph, show what is around VERTEX.")
@click.option("--kind", type=click.Choice(KINDS), metavar="KIND", help=_AS_FOR_CHECK)
@click.option("-p", type=int, help="As for certify check. Default for a bare coloring: proper.")
@click.option("--pattern", "pattern_path", type=options.INPUT, metavar="FILE", help=_AS_FOR_CHECK)
@click.option("--embedding", type=options.INPUT, metavar="FILE", help=_AS_FOR_CHECK)
@click.option("--timeout", type=float, metavar="SECONDS", help=_AS_FOR_CHECK)
@click.option("--limit-work", type=int, metavar="N", help=_AS_FOR_CHECK)
@on_graph
def draw_command(
    run: Invocation,
    answer_path: str,
    output: str,
    size: int,
    center: str | None,
    kind: str | None,
    p: int | None,
    pattern_path: str | None,
    embedding: str | None,
    timeout: float | None,
    limit_work: int | None,
) -> Exit:
    """Draw a certificate or another answer, once it is checked.

    CERT is a certificate, a coloring, a .td, a .tree or another answer that certify check reads.
    This needs the extra `draw`.
    """
    check_picture(output, run.inputs)
    from certify.drawing.answers import draw_answer

    request = Request(kind=kind, p=p, embedding=embedding, timeout=timeout, limit_work=limit_work)
    named = run.named
    if pattern_path is not None:
        request.pattern = run.read_pattern(pattern_path)
    answer = read_bytes(answer_path)
    finding = draw_answer(output, named, answer, request, size, center)
    if finding.verdict == "invalid":
        fault = finding.message.removeprefix(f"{answer.source}: ").removesuffix(".")
        advice = "It is invalid, so it is not drawn; certify check --draw shows the witness."
        raise InputError(f"{fault}. {advice}", answer.source)
    kind, facts = finding.kind, dict(finding.facts)
    if finding.verdict == "undecided":
        message = f"not drawn, since the check is undecided: {finding.message}"
        return run.show(message, Exit.UNDECIDED, kind=kind, facts=facts, picture=None)
    return run.show(f"wrote {output}: {finding.message}", kind=kind, facts=facts, picture=output)
