"""The arguments and options that several subcommands of `centered` share."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

import click
from click.types import StringParamType

from certify.formats.graphs.files import GRAPH_FORMATS
from certify.formats.policy import current_policy, reading_under
from reference.graphs.planar_embedding import fast_planarity

_Command = TypeVar("_Command", bound=Callable[..., object])

# The types of the parameters that name files, so that no output can overwrite an input.
INPUT = StringParamType()
OUTPUT = StringParamType()

graph = click.argument("graph_path", metavar="GRAPH", type=INPUT)
graph_format = click.option(
    "--format",
    "graph_format",
    type=click.Choice(list(GRAPH_FORMATS)),
    metavar="FORMAT",
    help=f"Of GRAPH: {', '.join(GRAPH_FORMATS)}. Default: detected from its name and content.",
)
json = click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")
p = click.option(
    "-p",
    type=int,
    required=True,
    help="Each connected subgraph gets more than p colors, or a color that occurs once.",
)
coloring = click.option(
    "--coloring",
    "coloring_path",
    type=OUTPUT,
    metavar="OUT",
    help="Write 'vertex color' lines here.",
)
embedding = click.option(
    "--embedding",
    "embedding_path",
    type=INPUT,
    metavar="FILE",
    help="OFF, OBJ, planar_code or a surface-embedding certificate. "
    "Default: the one that GRAPH carries, or else one is searched for.",
)
_seed = click.option(
    "--seed",
    type=click.IntRange(min=0),
    default=0,
    metavar="N",
    help="The seed of the searches for embeddings, separators and colors. Default: 0.",
)
_fast = click.option(
    "--fast",
    is_flag=True,
    expose_value=False,
    callback=lambda context, _, asked: asked and context.with_resource(fast_planarity()),
    help='Test planarity with the compiled package of the extra "fast".',
)


def seed_and_fast(command: _Command) -> _Command:
    return _seed(_fast(command))


def output(
    help: str = "Write the certificate here.", *, required: bool = True
) -> Callable[[_Command], _Command]:
    return click.option("-o", "--output", type=OUTPUT, metavar="CERT", required=required, help=help)


def decomposition(help: str) -> Callable[[_Command], _Command]:
    return click.option(
        "--decomposition", "decomposition_path", type=INPUT, metavar="FILE", help=help
    )


def method(methods: Sequence[str], summary: str) -> Callable[[_Command], _Command]:
    choice = click.Choice(["paper", *methods])
    return click.option("--method", type=choice, default="paper", help=f"{summary} Default: paper.")


def limits(command: _Command) -> _Command:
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


def _set_limit(context: click.Context, option: click.Parameter, value: int | None) -> None:
    limit: dict[str, Any] = {str(option.name): value}
    context.with_resource(reading_under(current_policy()._replace(**limit)))
