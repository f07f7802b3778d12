"""`certify check`."""

from typing import Any

from certify.check import examine
from certify.cli import conventions
from certify.cli.conventions import Exit
from certify.cli.parsing import Parser
from certify.finding import Finding
from certify.formats.errors import InputError
from certify.options import OPTIONS, Options, read_options

EXITS = {"valid": Exit.OK, "invalid": Exit.INVALID, "undecided": Exit.UNDECIDED}

_DESCRIPTION = """\
Check each ANSWER against its GRAPH. "Valid" means optimal only for a minimum-coloring.

ANSWER is a JSON certificate, a PACE .td or .tree, a coloring, a list of paths, lhp's tripods, an
embedding, a cut-graph, or a subgraph mapping, for which GRAPH is the host. Any file may be
compressed, and one may be - for standard input."""
_EPILOG = "Exit code: 0 valid, 1 invalid, 2 unreadable input, 3 undecided, 4 a bug."


def run(arguments: list[str]) -> Exit:
    parser = Parser("check", "GRAPH ANSWER [GRAPH ANSWER]...", _DESCRIPTION, _EPILOG)
    parser.add_argument("files", nargs="*", metavar="GRAPH ANSWER")
    parser.add_options(OPTIONS)
    parser.add_json_option()
    parser.add_argument(
        "--draw", metavar="PICTURE", help="draw a rejection's witness in this .svg or .png"
    )
    given: dict[str, Any] = vars(parser.parse_intermixed_args(arguments))
    files, as_json, picture = map(given.pop, ("files", "json", "draw"))
    if not files or len(files) % 2:
        parser.error("each GRAPH needs an ANSWER after it")
    options = read_options(**given)
    if len(files) > 2:
        if picture is not None:
            parser.error("--draw takes one GRAPH and one ANSWER")
        from certify.cli.many import check_many

        return check_many(files, options, as_json)
    if picture is None:
        finding = examine(files[0], files[1], options).finding
    else:
        finding = _examine_and_draw(files, options, picture)
    conventions.show(str(finding), finding.to_dict(), finding.notes, as_json)
    return EXITS[finding.verdict]


def _examine_and_draw(files: list[str], options: Options, picture: str) -> Finding:
    from certify.drawing.destination import check_picture

    check_picture(picture, [*files, *options.files])
    finding, question, _ = examine(files[0], files[1], options)
    try:
        from certify.drawing.witness import draw_witness

        notes = draw_witness(picture, question.graph, finding)
    except InputError as error:
        notes = [str(error)]
    except Exception as error:  # the verdict stands, whatever becomes of its picture
        notes = [f"{picture}: not written: drawing failed with {error!r}"]
    return finding._replace(notes=[*finding.notes, *notes])
