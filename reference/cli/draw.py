"""`centered draw`."""

import click

from certify.check import decide, recognize
from certify.cli.conventions import Exit
from certify.drawing.destination import DEFAULT_SIZE, LARGEST_SIZE, check_picture
from certify.formats.errors import InputError
from certify.formats.wording import counted, excerpt
from certify.kinds import KINDS
from certify.options import read_options
from certify.question import pose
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
@click.option("--pattern", type=options.INPUT, metavar="FILE", help=_AS_FOR_CHECK)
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
) -> Exit:
    """Draw a certificate or another answer, once it is checked.

    CERT is a certificate, a coloring, a .td, a .tree or another answer that certify check reads.
    This needs the extra `draw`.
    """
    check_picture(output, run.inputs)
    from certify.drawing.easel import Easel
    from certify.drawing.page import write_picture
    from certify.drawing.view import Scope

    claim = read_options(**run.options_of_check)
    question = pose(run.named, claim)
    if center is not None and center not in run.named.lazy_names:
        raise InputError(f"has no vertex {excerpt(center)}, which --center names", run.named.source)
    answer = recognize(question, answer_path)
    # Without -p the checker rejects only what is not proper, and its search for p can take long.
    is_plain_coloring = answer.form != "certificate" and "-p" in answer.kind.options
    if is_unclaimed := is_plain_coloring and claim.p is None and claim.kind != "minimum-coloring":
        question = question._replace(options=claim._replace(p=1))
    finding, question, value, _ = decide(question, answer)
    run.named.notes[:] = finding.notes
    if finding.verdict == "invalid":
        fault = finding.message.removeprefix(f"{answer.source}: ").removesuffix(".")
        advice = "It is invalid, so it is not drawn; certify check --draw shows the witness."
        raise InputError(f"{fault}. {advice}", answer.source)
    kind, facts = finding.kind, dict(finding.facts)
    if finding.verdict == "undecided":
        message = f"not drawn, since the check is undecided: {finding.message}"
        return run.show(message, Exit.UNDECIDED, kind=kind, facts=facts, picture=None)

    words = f"a proper coloring with {counted(facts['colors'], 'color')}" if is_unclaimed else ""
    words = words or finding.message
    scope = Scope(size, None if center is None else question.graph.names.index(center))
    picture = answer.kind.picture(Easel(question.graph, scope), value)
    run.named.notes += write_picture(output, picture, words[:1].upper() + words[1:])
    return run.show(f"wrote {output}: {words}", kind=kind, facts=facts, picture=output)
