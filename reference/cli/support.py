"""What the subcommands of `centered` share."""

import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager
from typing import Any, TypeVar

import click

from certify.checking.certificates import check_certificate
from certify.checking.entry import require_one_standard_input
from certify.checking.export import pace_files
from certify.checking.request import Request
from certify.cli import conventions
from certify.cli.conventions import Exit
from certify.finding import Finding
from certify.formats.answers.certificates import certificate_json, validate_certificate
from certify.formats.errors import InputError
from certify.formats.graphs.files import GRAPH_FORMATS, read_named_graph
from certify.formats.named_graph import NamedGraph
from certify.formats.output import check_destinations, write_files
from certify.formats.pace.writing import is_renumbered, pace_suffix
from certify.formats.policy import current_policy, reading_under
from reference import progress
from reference.graphs.basics import Graph, Vertex
from reference.graphs.fast_planarity import fast_planarity
from reference.graphs.planar_embedding import NotPlanarError
from reference.results.certificate import Result, certificate

_Command = TypeVar("_Command", bound=Callable[..., Exit])

json_option = click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")
_format_option = click.option(
    "--format",
    "graph_format",
    type=click.Choice(list(GRAPH_FORMATS)),
    metavar="FORMAT",
    help=f"Of GRAPH: {', '.join(GRAPH_FORMATS)}. Default: detected from its name and content.",
)


def _set_limit(context: click.Context, option: click.Parameter, value: int | None) -> None:
    limit: dict[str, Any] = {str(option.name): value}
    context.with_resource(reading_under(current_policy()._replace(**limit)))


def reading_options(command: _Command) -> _Command:
    return _format_option(limit_options(command))


def limit_options(command: _Command) -> _Command:
    for name, meaning in [
        ("--limit-vertices", "The most vertices that a header may announce."),
        ("--limit-bytes", "The most bytes in a file, after decompression."),
    ]:
        limit = click.option(
            name,
            type=click.IntRange(min=0),
            metavar="N",
            expose_value=False,
            callback=_set_limit,
            help=meaning,
        )
        command = limit(command)
    return command


graph_argument = click.argument("graph_path", metavar="GRAPH")
p_option = click.option(
    "-p",
    type=int,
    required=True,
    help="Each connected subgraph gets more than p colors, or a color that occurs once.",
)
coloring_option = click.option(
    "--coloring", "coloring_path", metavar="OUT", help="Write 'vertex color' lines here."
)
output_option = click.option(
    "-o", "--output", metavar="CERT", required=True, help="Write the certificate here."
)
fast_option = click.option(
    "--fast",
    is_flag=True,
    expose_value=False,
    callback=lambda context, _, asked: asked and context.with_resource(fast_planarity()),
    help='Test planarity with the compiled package of the extra "fast".',
)
embedding_option = click.option(
    "--embedding",
    "embedding_path",
    metavar="FILE",
    help="OFF, OBJ, planar_code or a surface-embedding certificate. "
    "Default: the one that GRAPH carries, or else one is searched for.",
)
seed_option = click.option(
    "--seed",
    type=click.IntRange(min=0),
    default=0,
    metavar="N",
    help="The seed of the searches for embeddings, separators and colors. Default: 0.",
)


def open_graph(
    path: str, format: str | None, inputs: Sequence[str | None], outputs: Sequence[str | None]
) -> tuple[NamedGraph, Graph]:
    named = open_named(path, format, inputs, outputs)
    return named, named.to_networkx()


def open_named(
    path: str, format: str | None, inputs: Sequence[str | None], outputs: Sequence[str | None]
) -> NamedGraph:
    """Read GRAPH, once the other files' names are known to be usable."""
    require_one_standard_input([path, *inputs])
    check_destinations(outputs, [path, *inputs])
    return read_named_graph(path, format)


def method_option(methods: Sequence[str], summary: str) -> Callable[[_Command], _Command]:
    choice = click.Choice(["paper", *methods])
    return click.option("--method", type=choice, default="paper", help=f"{summary} Default: paper.")


@contextmanager
def needing_planar(method: str, named: NamedGraph) -> Iterator[None]:
    try:
        yield
    except NotPlanarError:
        cause = f"is not planar, as --method {method} needs; --method paper takes any graph"
        raise InputError(cause, named.source) from None


def showing_progress() -> AbstractContextManager[None]:
    return progress.shown_by(_progress_bar if sys.stderr.isatty() else None)


def measured(named: NamedGraph, graph: Graph, result: Result, output: str | None = None) -> Finding:
    """The checker's report on a result of ours. If it holds, it goes to `output`.

    That gets the certificate, unless its ending asks for a PACE .td or .tree.
    """
    written = certificate(graph, result)
    model = validate_certificate(written, "the result")
    if not (report := check_certificate(named, model, Request(limit_work=sys.maxsize))):
        raise RuntimeError(f"the checker rejects the result: {report.message}")
    if output is not None and pace_suffix(output) in (".td", ".tree"):
        if report.facts.get("omitted"):
            cause = (
                "cannot hold a forest of a subgraph; write a certificate, and use certify convert"
            )
            raise InputError(cause, output)
        files = pace_files(named, model)
        write_files({output: files.content(output)})
        if is_renumbered(files.names):
            named.notes.append(f"{output}: the vertices are numbered as by certify convert")
    elif output is not None:
        write_files({output: certificate_json(written)})
    return report


def coloring_lines(graph: Graph, colors: Mapping[Vertex, int]) -> str:
    return "".join(f"{name} {colors[name]}\n" for name in graph)


def finish(message: str, data: Mapping[str, object], named: NamedGraph, as_json: bool) -> Exit:
    conventions.show(message, {**data, "notes": named.notes}, named.notes, as_json)
    return Exit.OK


@contextmanager
def _progress_bar(description: str, total: int | None, unit: str) -> Iterator[progress.Advance]:
    from tqdm import tqdm

    known = total if total and total < sys.float_info.max else None  # tqdm computes with floats
    with tqdm(desc=description, total=known, unit=f" {unit}", leave=False) as bar:
        yield bar.update
