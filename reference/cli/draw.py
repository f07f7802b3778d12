"""`centered draw`."""

import click

from certify.checking.entry import require_one_standard_input
from certify.checking.request import KINDS, Request
from certify.cli.conventions import Exit
from certify.drawing.destination import DEFAULT_SIZE, LARGEST_SIZE, check_picture
from certify.formats.errors import InputError
from certify.formats.graphs.files import read_named_graph
from certify.formats.text import read_bytes
from reference.cli import support


@click.command("draw")
@support.graph_argument
@click.argument("answer_path", metavar="CERT")
@click.option("-o", "--output", metavar="PICTURE", required=True, help="A .svg or a .png.")
@click.option(
    "--size",
    type=click.IntRange(1, LARGEST_SIZE),
    default=DEFAULT_SIZE,
    metavar="N",
    help=f"Show at most N vertices, or a third as many bags. Default: {DEFAULT_SIZE}.",
)
@click.option("--center", metavar="VERTEX", help="Of a larger graph, show what is around VERTEX.")
@click.option("--kind", type=click.Choice(KINDS), metavar="KIND", help="As for certify check.")
@click.option("-p", type=int, help="As for certify check. Default for a bare coloring: proper.")
@click.option("--pattern", "pattern_path", metavar="FILE", help="As for certify check.")
@click.option("--embedding", "embedding_path", metavar="FILE", help="As for certify check.")
@click.option("--timeout", type=float, metavar="SECONDS", help="As for certify check.")
@click.option("--limit-work", type=int, metavar="N", help="As for certify check.")
@support.reading_options
@support.json_option
def draw_command(
    graph_path: str,
    answer_path: str,
    output: str,
    size: int,
    center: str | None,
    kind: str | None,
    p: int | None,
    pattern_path: str | None,
    embedding_path: str | None,
    timeout: float | None,
    limit_work: int | None,
    graph_format: str | None,
    as_json: bool,
) -> Exit:
    """Draw a certificate or another answer, once it is checked.

    CERT is a certificate, a coloring, a .td, a .tree or another answer that certify check reads.
    This needs the extra `draw`.
    """
    inputs = [graph_path, answer_path, pattern_path, embedding_path]
    require_one_standard_input(inputs)
    check_picture(output, inputs)
    from certify.drawing.answers import draw_answer

    request = Request(
        kind=kind, p=p, embedding=embedding_path, timeout=timeout, limit_work=limit_work
    )
    named = read_named_graph(graph_path, graph_format)
    if pattern_path is not None:
        request.pattern = read_named_graph(pattern_path, None)
        named.notes += request.pattern.notes
    answer = read_bytes(answer_path)
    finding = draw_answer(output, named, answer, request, size, center)
    if finding.verdict == "invalid":
        fault = finding.message.removeprefix(f"{answer.source}: ").removesuffix(".")
        advice = "It is invalid, so it is not drawn; certify check --draw shows the witness."
        raise InputError(f"{fault}. {advice}", answer.source)
    data = {"kind": finding.kind, "facts": dict(finding.facts)}
    if finding.verdict == "undecided":
        message = f"not drawn, since the check is undecided: {finding.message}"
        support.finish(message, {**data, "picture": None}, named, as_json)
        return Exit.UNDECIDED
    message = f"wrote {output}: {finding.message}"
    return support.finish(message, {**data, "picture": output}, named, as_json)
