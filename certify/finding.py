"""The outcome of a check, in the user's names."""

from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import Any, Literal, NamedTuple

from certify.core.outcome import Rejection, Undecided
from certify.formats.wording import counted

Verdict = Literal["valid", "invalid", "undecided"]

_MOST_NAMES_SHOWN = 20


class Finding(NamedTuple):
    """The fields of the public `Report`. That is a dataclass, too slow to import for each call."""

    verdict: Verdict
    kind: str
    message: str
    facts: Mapping[str, int] = MappingProxyType({})  # some, such as `orientable`, are bools
    decider: str | None = None
    rule: str | None = None
    step: int | None = None
    witness: Mapping[str, Sequence[Any]] | None = None
    notes: Sequence[str] = ()
    read: Mapping[str, Any] | None = None

    def __bool__(self) -> bool:
        return self.verdict == "valid"

    def __str__(self) -> str:
        verdict = f"{self.verdict}: {self.message}"
        return verdict if self.read is None else f"{verdict}\nread: {self.what_was_read()}"

    def what_was_read(self) -> str:
        read = self.read or {}
        vertices = counted(read["vertices"], "vertex", "vertices")
        graph = f"{read['format']}, with {vertices} and {counted(read['edges'], 'edge')}"
        return f"the graph as {graph}; the answer as {read['answer']}"

    def to_dict(self) -> dict[str, Any]:
        fields = self._asdict() | {"facts": dict(self.facts), "notes": list(self.notes)}
        if self.witness is not None:
            fields["witness"] = {name: list(items) for name, items in self.witness.items()}
        return {name: value for name, value in fields.items() if value is not None}


class Proved(NamedTuple):
    """What a kind's check gives when every condition holds."""

    facts: Mapping[str, int]
    sentence: str
    decider: str | None = None
    caveats: Mapping[str, str] = MappingProxyType({})  # for a fact: "a bound holds only ..."
    certificate: dict[str, Any] | None = None  # of a minimum, for --proof


class Interval(Undecided):
    """A limit was reached while it was open whether a valid answer is optimal."""

    def __init__(self, so_far: str, noun: str, lower: int, upper: int, limit: Undecided) -> None:
        super().__init__(f"{so_far}, and {noun} is at least {lower} and at most {upper}: {limit}")
        self.facts = {"lower": lower, "upper": upper}


class Fault(Exception):
    """A rejection, with what only its kind knows about it."""

    def __init__(
        self,
        rejection: Rejection,
        *,
        place: str | None = None,
        more: str = "",  # follows the message, and so opens with its own punctuation
        decider: str | None = None,
        witness: Mapping[str, Sequence[Any]] = MappingProxyType({}),
        names: Sequence[str] | None = None,  # of the rejection's vertices, if not the graph's
    ) -> None:
        super().__init__(rejection.reason)
        self.rejection, self.place, self.more = rejection, place, more
        self.decider, self.witness, self.names = decider, witness, names

    def finding(self, kind: str, graph_names: Sequence[str]) -> Finding:
        rejection, names = self.rejection, graph_names if self.names is None else self.names
        vertices, first_hub = rejection.vertices, -rejection.hubs
        named = [names[index] for index in vertices if 0 <= index < len(names)]
        hubs = [-1 - index for index in vertices if first_hub <= index < 0]
        strays = [index for index in vertices if not first_hub <= index < len(names)]
        details = [
            _listing(singular, plural, items)
            for singular, plural, items in (
                ("vertex", "vertices", named),
                ("hub of vortex", "hubs of vortices", hubs),
                ("unknown index", "unknown indices", strays),
                ("bag", "bags", rejection.bags),
            )
            if items
        ]
        step = "" if rejection.step is None else f", step {rejection.step}"
        message = "; ".join([f"rule {rejection.rule}{step}: {rejection.reason}", *details])
        bags = {"bags": rejection.bags} if rejection.bags else {}
        return Finding(
            verdict="invalid",
            kind=kind,
            message=(f"{self.place}: " if self.place else "") + message + self.more,
            decider=self.decider,
            rule=rejection.rule,
            step=rejection.step,
            witness={"vertices": named, **bags, **self.witness},
        )


def at_line(source: str, line: int | None) -> str | None:
    """A Python object has no lines, and so no place."""
    return None if line is None else f"{source}: line {line}"


def _listing(singular: str, plural: str, items: Sequence[object]) -> str:
    shown = ", ".join(map(str, items[:_MOST_NAMES_SHOWN]))
    more = f" and {len(items) - _MOST_NAMES_SHOWN} more" if len(items) > _MOST_NAMES_SHOWN else ""
    return f"{singular if len(items) == 1 else plural} {shown}{more}"
