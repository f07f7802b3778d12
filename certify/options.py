"""Each option of a check, once. The command line and the Python keywords both come from here."""

import os
import sys
from collections.abc import Callable, Collection, Mapping
from types import MappingProxyType
from typing import TYPE_CHECKING, Annotated, Any, NamedTuple, TypeAlias

from certify.formats.errors import InputError, require_count, require_p, require_seconds
from certify.formats.graphs.files import GRAPH_FORMATS
from certify.formats.policy import Policy
from certify.formats.text import FilePath
from certify.kinds import KINDS

if TYPE_CHECKING:
    import networkx as nx

    GraphInput: TypeAlias = nx.Graph[Any] | FilePath
else:  # networkx is slow to load, and so is a named tuple with a quoted type
    GraphInput = object

DEFAULT_DECIDER_SECONDS = 60.0
DIRECTIONS = ("pattern-to-host", "host-to-pattern")


class Option(NamedTuple):
    """What the command line must know. Options outside the group CLAIM apply to every kind."""

    group: str
    metavar: str | None  # a switch has none
    help: str
    parse: Callable[[str], object] = str
    choices: Collection[str] | None = None
    bounds: str | None = None  # the fact
    is_repeated: bool = False


CLAIM, TRUST, LIMITS, READING = "the claim", "a second opinion", "limits", "reading"


def _choice(metavar: str, choices: Collection[str], help: str, group: str = CLAIM) -> Option:
    return Option(group, metavar, f"{help}. One of %(choices)s", choices=choices)


def _bound(fact: str, noun: str) -> Option:
    return Option(CLAIM, "N", f"the {noun} is at most N", int, bounds=fact)


def _file(help: str) -> Option:
    return Option(CLAIM, "FILE", help)


class Options(NamedTuple):
    """Make them with `read_options`, which refuses wrong values."""

    kind: Annotated[
        str | None, _choice("KIND", KINDS, "read the answer as this, and refuse any other")
    ] = None
    p: Annotated[
        int | None,
        Option(CLAIM, "P", "of a coloring. Default: a certificate's, or the largest", int),
    ] = None
    convention: Annotated[
        str,
        _choice(
            "CONVENTION",
            ("more-than", "at-least"),
            "a connected subgraph without a unique color has more than p colors (the default), "
            "or at least p as in older texts",
        ),
    ] = "more-than"
    pattern: Annotated[GraphInput | None, _file("the graph that a mapping is about")] = None
    direction: Annotated[str | None, _choice("WAY", DIRECTIONS, "of a mapping")] = None
    decomposition: Annotated[object, _file("a .td of the quotient by a list of paths")] = None
    embedding: Annotated[object, _file("for a cut-graph. Default: the one in GRAPH")] = None
    max_colors: Annotated[int | None, _bound("colors", "number of colors")] = None
    max_width: Annotated[int | None, _bound("width", "width")] = None
    max_layered_width: Annotated[int | None, _bound("layered_width", "layered width")] = None
    max_depth: Annotated[int | None, _bound("depth", "depth")] = None
    max_genus: Annotated[int | None, _bound("euler_genus", "Euler genus (2 for a torus)")] = None
    max: Annotated[
        Mapping[str, int] | None,
        Option(
            CLAIM, "FACT=N", "a bound on any fact of the kind; may be repeated", is_repeated=True
        ),
    ] = None
    optimal: Annotated[
        bool, Option(CLAIM, None, "no forest, decomposition or coloring of the graph is better")
    ] = False
    proof: Annotated[
        FilePath | None, Option(CLAIM, "OUT", "with --optimal: write the certificate of that here")
    ] = None
    decider: Annotated[
        str,
        _choice(
            "DECIDER",
            ("auto", "search", "z3"),
            "auto checks a coloring's derivation, and searches if there is none. The others "
            "always decide from the definition; z3 suits small graphs",
        ),
    ] = "auto"
    verified: Annotated[
        bool, Option(TRUST, None, "have certify-verified, which is proved in Lean, confirm it")
    ] = False
    timeout: Annotated[
        float | None,
        Option(
            LIMITS,
            "SECONDS",
            "then give a check up as undecided. "
            f"Default: none, but {DEFAULT_DECIDER_SECONDS:g} for the searches and z3",
            float,
        ),
    ] = None
    format: Annotated[
        str | None,
        _choice("FORMAT", GRAPH_FORMATS, "of GRAPH, if not to be detected", READING),
    ] = None
    strict: Annotated[
        bool, Option(READING, None, "refuse what a format's own text does not allow")
    ] = False
    limit_bytes: Annotated[int | None, Option(LIMITS, "N", "of a file, unpacked", int)] = None
    limit_vertices: Annotated[int | None, Option(LIMITS, "N", "of a graph", int)] = None
    limit_work: Annotated[int | None, Option(LIMITS, "N", "steps for checking evidence", int)] = (
        None
    )

    @property
    def given(self) -> list[str]:
        """The names of those that are not at their default."""
        defaults = self._field_defaults
        return [
            name
            for name, value in self._asdict().items()
            if (value is not None if defaults[name] is None else value != defaults[name])
            and (defaults[name] is not False or value)
        ]

    @property
    def files(self) -> list[Any]:
        return [getattr(self, name) for name, each in OPTIONS.items() if each.metavar == "FILE"]

    @property
    def policy(self) -> Policy:
        return Policy(bool(self.strict), self.limit_bytes, self.limit_vertices)

    @property
    def p_shift(self) -> int:
        """What the user's p exceeds the paper's by."""
        return int(self.convention == "at-least")

    @property
    def bounds(self) -> dict[str, int]:
        """The most that each fact may be."""
        bounds = {
            fact: getattr(self, name) for name in self.given if (fact := OPTIONS[name].bounds)
        }
        more = (self.max or {}).items()
        return bounds | {fact: min(most, bounds.get(fact, most)) for fact, most in more}

    @property
    def implied_kind(self) -> str | None:
        """The kind of a plain answer, as far as the options settle it."""
        if self.kind is not None:
            return self.kind
        if self.pattern is not None:
            return "subgraph-embedding"
        if self.p is not None or self.p_shift or "colors" in self.bounds:
            return "centered-coloring"
        if "depth" in self.bounds:
            return "treedepth-forest"
        return "surface-embedding" if "euler_genus" in self.bounds else None


OPTIONS: dict[str, Option] = {
    name: annotated.__metadata__[0] for name, annotated in Options.__annotations__.items()
}
UNLIMITED = Options(limit_work=sys.maxsize)


def flag(name: str) -> str:
    return "-p" if name == "p" else f"--{name.replace('_', '-')}"


def read_options(**keywords: Any) -> Options:  # noqa: ANN401
    options = Options(**keywords)
    if options.proof is not None and not (options.optimal or "minimum" in str(options.kind)):
        raise InputError("--proof needs --optimal")
    return options._replace(**{name: _vetted(name, keywords[name]) for name in options.given})


def _vetted(name: str, value: Any) -> Any:  # noqa: ANN401
    option = OPTIONS[name]
    if option.choices is not None and value not in list(option.choices):
        noun = "graph format" if name == "format" else name
        raise InputError(f"unknown {noun} {value!r}; choose from {', '.join(option.choices)}")
    if name == "proof" and not isinstance(value, str | os.PathLike):
        raise InputError(f"proof must be a path, not {value!r:.60}")
    if name == "proof" and os.fspath(value).lower().endswith((".gr", ".td", ".tree")):
        raise InputError("--proof writes JSON, and certify convert makes a PACE file of that")
    if name == "max":
        return _bounds_by_fact(value)
    if option.parse is int:
        return require_p(value) if name == "p" else require_count(value, flag(name))
    return require_seconds(value) if option.parse is float else value


def _bounds_by_fact(given: object) -> Mapping[str, int]:
    """From a dict, or from the command line's words. Of two bounds on one fact, the lower holds."""
    if isinstance(given, Mapping):
        pairs = list(given.items())
    elif isinstance(given, list) and all(isinstance(word, str) for word in given):
        split = (word.partition("=") for word in given)
        pairs = [(fact, int(n) if n.isdecimal() and len(n) < 99 else n) for fact, _, n in split]
    else:
        raise InputError(f"max must be a dict from facts to bounds, not {given!r:.60}")
    bounds: dict[str, int] = {}
    for name, most in pairs:
        fact = "euler_genus" if name == "genus" else str(name).replace("-", "_")
        most = require_count(most, f"the N of --max {name}=N")
        bounds[fact] = min(most, bounds.get(fact, most))
    return MappingProxyType(bounds)
