"""`certify check`."""

from typing import Any

from certify.check import examine
from certify.cli import conventions
from certify.cli.conventions import Exit
from certify.cli.parsing import Parser
from certify.finding import Finding
from certify.formats.errors import InputError
from certify.formats.graphs.files import parse_named_graph
from certify.formats.named_graph import NamedGraph
from certify.formats.policy import reading_under
from certify.formats.text import Binary, read_bytes
from certify.options import OPTIONS, Options, read_options
from certify.question import require_one_standard_input

EXITS = {"valid": Exit.OK, "invalid": Exit.INVALID, "undecided": Exit.UNDECIDED}

_DESCRIPTION = """\
Check each ANSWER against its GRAPH. "Valid" means optimal only with --optimal or a minimum kind.

ANSWER is a JSON certificate, a PACE .td or .tree, a coloring, parents, an elimination order, paths,
lhp's tripods, an embedding, a cut-graph, or a subgraph mapping, for which GRAPH is the host.
A file of several graphs is followed by an ANSWER for each, or by one file of them all. Any file may
be compressed, and one may be - for standard input."""
_UNPAIRED = "each GRAPH needs an ANSWER after it"
_EPILOG = "Exit code: 0 valid, 1 invalid, 2 unreadable input, 3 undecided, 4 a bug."


def run(arguments: list[str]) -> Exit:
    parser = Parser("check", "GRAPH ANSWER [GRAPH ANSWER]...", _DESCRIPTION, _EPILOG)
    parser.add_argument("files", nargs="*", metavar="GRAPH ANSWER")
    parser.add_options(OPTIONS)
    parser.add_json_option()
    parser.add_argument(
        "--draw", metavar="PICTURE", help="draw a rejection's witness in this .svg or .png"
    )
    parser.add_argument("--junit", metavar="FILE", help="write JUnit XML")
    given: dict[str, Any] = vars(parser.parse_intermixed_args(arguments))
    files, as_json, picture, junit = map(given.pop, ("files", "json", "draw", "junit"))
    if len(files) < 2:
        parser.error(_UNPAIRED)
    options = read_options(**given)
    inputs = [*files, *options.files]
    require_one_standard_input(inputs)
    if any(outputs := [junit, picture, given["proof"]]):
        from certify.formats.output import check_destinations

        check_destinations(outputs, inputs)
    if picture is not None:
        from certify.drawing.destination import check_picture

        check_picture(picture, inputs)

    if len(pairs := _pairs(parser, files, options)) > 1:
        if picture is not None:
            parser.error("--draw takes one GRAPH and one ANSWER")
        if options.proof is not None:
            parser.error("--proof takes one GRAPH and one ANSWER")
        from certify.cli.many import check_many

        require_one_standard_input(options.files * 2)
        return check_many(pairs, options, as_json, junit)

    [(graph, answer)] = pairs
    finding = _examine(graph, answer, options, junit)
    if picture is not None:
        finding = finding._replace(notes=[*finding.notes, *_draw(picture, graph, finding)])
    lines = [f"{finding.verdict}: {finding.message}", f"read: {finding.what_was_read()}"]
    conventions.show(lines, finding.to_dict(), finding.notes, as_json)
    return EXITS[finding.verdict]


def _pairs(parser: Parser, files: list[str], options: Options) -> list[tuple[Any, Any]]:
    """The first file is read here, since its number of graphs says what the others are."""
    first, *others = files
    with reading_under(options.policy):
        try:
            graphs: list[Any] = _graphs(read_bytes(first), options.format)
        except MemoryError:
            if len(files) == 2 or first == "-":
                raise
            graphs = [first]  # that pair is then undecided, and the others still get a verdict
        except InputError as error:
            if len(files) % 2:
                raise
            graphs = [InputError(str(error))]
            graphs[0].source = first
        if len(graphs) == 1:
            if len(files) % 2:
                parser.error(_UNPAIRED)
            return list(zip([*graphs, *others[1::2]], others[::2], strict=True))
        if len(others) == 1:
            from certify.formats.answers.many import answers_in

            return list(zip(graphs, answers_in(read_bytes(others[0]), graphs), strict=True))
    if len(others) == len(graphs):
        return list(zip(graphs, others, strict=True))
    if len(files) % 2:
        cause = f"holds {len(graphs)} graphs, but {len(others)} files follow it"
        raise InputError(f"{cause}; give an answer for each, or one file of them all", first)
    return list(zip(files[::2], files[1::2], strict=True))  # of which the first is unreadable


def _graphs(binary: Binary, format: str | None) -> list[NamedGraph]:
    if binary.data.startswith((b"p ", b"c ")):  # PACE's files are checked without a wait
        return [parse_named_graph(binary, format)]

    from certify.formats.graphs.many import graphs_in

    return graphs_in(binary, format)


def _examine(graph: object, answer: str, options: Options, junit: str | None) -> Finding:
    if junit is None:
        if isinstance(graph, InputError):
            raise graph
        return examine(graph, answer, options).finding

    from certify.cli.many import check_pair, write_junit

    write_junit(junit, [result := check_pair(graph, answer, options)])
    if not isinstance(result.outcome, Finding):
        raise result.outcome
    return result.outcome


def _draw(picture: str, graph: NamedGraph, finding: Finding) -> list[str]:
    try:
        from certify.drawing.witness import draw_witness

        return draw_witness(picture, graph, finding)
    except InputError as error:
        return [str(error)]
    except Exception as error:  # the verdict stands, whatever becomes of its picture
        return [f"{picture}: not written: drawing failed with {error!r}"]
