"""What the user asks for, beside the graph and the answer."""

import math
import sys
from collections.abc import Collection, Mapping

from certify.core.outcome import Budget, Rejection
from certify.formats.errors import InputError, require_count, require_p
from certify.formats.named_graph import NamedGraph
from certify.formats.policy import Policy

CERTIFICATE_KINDS = (
    "centered-coloring",
    "geodesic-partition",
    "tree-decomposition",
    "surface-embedding",
    "cut-graph",
    "near-embedding",
    "minor-structure",
    "treedepth-forest",
    "subgraph-embedding",
    "minimum-coloring",
    "layered-partition",
)
KINDS = (*CERTIFICATE_KINDS, "treedepth-coloring", "tripod-partition")
COLORINGS = ("centered-coloring", "treedepth-coloring", "minimum-coloring")
DECIDERS = ("auto", "search", "z3")
CONVENTIONS = ("more-than", "at-least")
DIRECTIONS = ("pattern-to-host", "host-to-pattern")
DEFAULT_DECIDER_SECONDS = 60.0

_SURFACES = ("surface-embedding", "cut-graph", "near-embedding", "minor-structure")
_LAYERED = ("tripod-partition", "layered-partition")
# For each --max-NAME: the fact that it bounds, its name in prose, and the kinds that have it.
_BOUNDS = {
    "colors": ("colors", "number of colors", COLORINGS),
    "width": ("width", "width", ("tree-decomposition", "geodesic-partition", *_LAYERED)),
    "layered-width": ("layered_width", "layered width", _LAYERED),
    "depth": ("depth", "depth", ("treedepth-forest",)),
    "genus": ("euler_genus", "Euler genus", _SURFACES),
}


class Request:
    """One check's options, under the names of `certify.check`. Its time runs from here."""

    def __init__(
        self,
        *,
        kind: str | None = None,
        p: int | None = None,
        convention: str = "more-than",
        pattern: object = None,
        direction: str | None = None,
        decomposition: object = None,
        embedding: object = None,
        max_colors: int | None = None,
        max_width: int | None = None,
        max_layered_width: int | None = None,
        max_depth: int | None = None,
        max_genus: int | None = None,
        decider: str = "auto",
        timeout: float | None = None,
        format: str | None = None,
        strict: bool = False,
        limit_bytes: int | None = None,
        limit_vertices: int | None = None,
        limit_work: int | None = None,
    ) -> None:
        if timeout is not None and not (isinstance(timeout, int | float) and timeout >= 0):
            raise InputError(f"the timeout must be at least 0 seconds, not {timeout!r}")
        self.kind = None if kind is None else _one_of(KINDS, "kind", kind)
        self.decider = _one_of(DECIDERS, "decider", decider)
        self.direction = direction and _one_of(DIRECTIONS, "direction", direction)
        # What the user's p exceeds ours by. From here on, p is ours, and may be 0.
        self.p_shift = CONVENTIONS.index(_one_of(CONVENTIONS, "convention", convention))
        self.p = None if p is None else require_p(p) - self.p_shift
        self.format = format
        self.pattern_input, self.decomposition, self.embedding = pattern, decomposition, embedding
        self.pattern: NamedGraph | None = None  # read once the options are known to be sound
        given = {
            "colors": max_colors,
            "width": max_width,
            "layered-width": max_layered_width,
            "depth": max_depth,
            "genus": max_genus,
        }
        self._bounds = {
            name: require_count(most, f"--max-{name}")
            for name, most in given.items()
            if most is not None
        }
        self.policy = Policy(
            bool(strict), _limit(limit_bytes, "bytes"), _limit(limit_vertices, "vertices")
        )
        self.limit_work = _limit(limit_work, "work")
        self.budget = Budget(math.inf if timeout is None else min(timeout, sys.float_info.max))
        self._has_timeout = timeout is not None

    def decider_budget(self) -> Budget:
        """Evidence has a limit on work. Deciders have none, so they get one on time."""
        if not self._has_timeout:
            self.budget, self._has_timeout = Budget(DEFAULT_DECIDER_SECONDS), True
        return self.budget

    def implied_kind(self) -> str | None:
        """The kind of a bare answer, as far as the options settle it."""
        if self.kind is not None:
            return self.kind
        if self.pattern is not None:
            return "subgraph-embedding"
        if self.p is not None or self.p_shift or "colors" in self._bounds:
            return "centered-coloring"
        if "depth" in self._bounds:
            return "treedepth-forest"
        return "surface-embedding" if "genus" in self._bounds else None

    def require_fit(self, kind: str, source: str, *, has_evidence: bool = False) -> None:
        """An option that this answer cannot honor must not be passed over on the way to "valid"."""
        if self.kind not in (None, kind):
            raise InputError(f"is a {kind}, but a {self.kind} was asked for", source)
        deciding = ["centered-coloring", "subgraph-embedding"]
        if self.decider == "search":
            deciding.append("treedepth-coloring")
        scopes: list[tuple[str, bool, Collection[str]]] = [
            ("-p", self.p is not None, COLORINGS),
            ("--convention", self.p_shift > 0, COLORINGS),
            (f"--decider {self.decider}", self.decider != "auto", deciding),
            ("--pattern", self.pattern is not None, ["subgraph-embedding"]),
            ("direction", self.direction is not None, ["subgraph-embedding"]),
            ("--decomposition", self.decomposition is not None, ["geodesic-partition"]),
            ("--embedding", self.embedding is not None, ["cut-graph"]),
            *((f"--max-{name}", True, _BOUNDS[name][2]) for name in self._bounds),
        ]
        for option, is_given, kinds in scopes:
            if is_given and kind not in kinds:
                cause = f"is a {kind}; {option} applies only to a {' or '.join(kinds)}"
                raise InputError(cause, source)
        if has_evidence and (self.decomposition is not None or self.embedding is not None):
            raise InputError("is a certificate, and brings its own evidence; give no other", source)
        needs_tree = kind == "geodesic-partition" and "width" in self._bounds
        if needs_tree and not has_evidence and self.decomposition is None:
            raise InputError("--max-width needs a --decomposition of the quotient", source)

    def check_bounds(self, facts: Mapping[str, int]) -> list[str]:
        """Check the bounds that were asked for, and give each in words."""
        kept = []
        for name, most in self._bounds.items():
            fact, noun, _ = _BOUNDS[name]
            if facts[fact] > most:
                reason = f"the {noun} is {facts[fact]}, above the bound of {most}"
                raise Rejection(f"bound.{name}", reason)
            kept.append(f"the {noun} is within the bound of {most}")
        return kept


def _one_of(choices: Collection[str], noun: str, given: str) -> str:
    if given not in choices:
        raise InputError(f"unknown {noun} {given!r}; choose from {', '.join(choices)}")
    return given


def _limit(given: int | None, name: str) -> int | None:
    return None if given is None else require_count(given, f"--limit-{name}")
