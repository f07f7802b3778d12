"""`certify check`."""

from typing import Any

from certify.checking.entry import examine, examine_keeping_graph
from certify.checking.request import CONVENTIONS, DECIDERS, DEFAULT_DECIDER_SECONDS, KINDS, Request
from certify.cli import conventions
from certify.cli.conventions import Exit
from certify.cli.parsing import Parser
from certify.finding import Finding
from certify.formats.errors import InputError

EXITS = {"valid": Exit.OK, "invalid": Exit.INVALID, "undecided": Exit.UNDECIDED}

_DESCRIPTION = """\
Check each ANSWER against its GRAPH. "Valid" means optimal only for a minimum-coloring.

ANSWER is a JSON certificate, a PACE .td or .tree, a coloring, a list of paths, lhp's tripods, an
embedding, a cut-graph, or a subgraph mapping, for which GRAPH is the host. Any file may be
compressed, and one may be - for standard input."""
_EPILOG = "Exit code: 0 valid, 1 invalid, 2 unreadable input, 3 undecided, 4 a bug."


def run(arguments: list[str]) -> Exit:
    parser = _parser()
    options: dict[str, Any] = vars(parser.parse_intermixed_args(arguments))
    files, as_json, picture = options.pop("files"), options.pop("json"), options.pop("draw")
    if not files or len(files) % 2:
        parser.error("each GRAPH needs an ANSWER after it")
    if len(files) > 2:
        if picture is not None:
            parser.error("--draw takes one GRAPH and one ANSWER")
        from certify.cli.many import check_many

        return check_many(files, options, as_json)
    if picture is None:
        finding = examine(files[0], files[1], Request(**options))
    else:
        finding = _examine_and_draw(files, options, picture)
    conventions.show(str(finding), finding.to_dict(), finding.notes, as_json)
    return EXITS[finding.verdict]


def _examine_and_draw(files: list[str], options: dict[str, Any], picture: str) -> Finding:
    from certify.drawing.destination import check_picture

    others = [options[name] for name in ("pattern", "decomposition", "embedding")]
    check_picture(picture, [*files, *others])
    finding, graph = examine_keeping_graph(files[0], files[1], Request(**options))
    try:
        from certify.drawing.witness import draw_witness

        notes = draw_witness(picture, graph, finding)
    except InputError as error:
        notes = [str(error)]
    except Exception as error:  # the verdict stands, whatever becomes of its picture
        notes = [f"{picture}: not written: drawing failed with {error!r}"]
    return finding._replace(notes=[*finding.notes, *notes])


def _parser() -> Parser:
    parser = Parser("check", "GRAPH ANSWER [GRAPH ANSWER]...", _DESCRIPTION, _EPILOG)
    parser.add_argument("files", nargs="*", metavar="GRAPH ANSWER")
    add = parser.add_argument_group("the claim").add_argument
    add(
        "--kind",
        choices=KINDS,
        metavar="KIND",
        help="read the answer as this, and refuse any other: %(choices)s",
    )
    add("-p", type=int, help="of a coloring. Default: a certificate's, or the largest that holds")
    add(
        "--convention",
        choices=CONVENTIONS,
        default=CONVENTIONS[0],
        help="a connected subgraph without a unique color has more than p colors (the default), "
        "or at least p as in older texts",
    )
    add("--pattern", metavar="FILE", help="the graph that a subgraph mapping must be about")
    add("--decomposition", metavar="FILE", help="a .td of the quotient by a list of paths")
    add("--embedding", metavar="FILE", help="for a cut-graph. Default: the one that GRAPH carries")
    for name in ("colors", "width", "depth", "genus"):
        noun = "Euler genus, which is 2 for a torus," if name == "genus" else name
        add(f"--max-{name}", type=int, metavar="N", help=f"make a bound on the {noun} part of it")
    add(
        "--max-layered-width",
        type=int,
        metavar="N",
        help="likewise for the most vertices of one part in one layer",
    )

    add = parser.add_argument_group("deciding").add_argument
    add(
        "--decider",
        choices=DECIDERS,
        default=DECIDERS[0],
        help="auto checks a coloring's derivation, and searches if there is none. search and z3 "
        "always decide from the definition; z3 suits small graphs",
    )
    add(
        "--timeout",
        type=float,
        metavar="SECONDS",
        help="then give a pair up as undecided. "
        f"Default: none, but {DEFAULT_DECIDER_SECONDS:g} for the searches and z3",
    )
    parser.add_reading_options()
    parser.add_argument(
        "--draw", metavar="PICTURE", help="draw a rejection's witness in this .svg or .png"
    )
    return parser
