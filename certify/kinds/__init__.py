"""The table of kinds. Each file here is a row: tree_decomposition.py has `KIND` for that kind.

A row is imported when an answer needs it, since all together take longer to load than a small
file takes to check. Files that start with an underscore hold what rows share.
"""

import os
from collections.abc import Callable, Collection, Mapping, Sequence
from importlib import import_module
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    from certify.drawing.easel import Easel
    from certify.drawing.scene import Picture
    from certify.finding import Proved
    from certify.formats.named_graph import NamedGraph
    from certify.formats.pace.writing import PaceFiles
    from certify.question import Question
else:  # quoted names would make the named tuples slow to load
    Easel = NamedGraph = PaceFiles = Picture = Proved = Question = Any

KINDS = tuple(
    name.removesuffix(".py").replace("_", "-")
    for name in sorted(os.listdir(__path__[0]))  # noqa: PTH208 (pathlib is slow to import)
    if name.endswith(".py") and name[0].isalpha()
)


class Trial(NamedTuple):
    """How `certify test` tries a program that gives this kind."""

    needs_p: bool = False
    needs_pattern: bool = False
    needs_embedding: bool = False
    only_class: str | None = None  # other graphs may have no valid answer
    format: str = "gr"  # by default
    problem: str = "tw"  # in the header of a .gr
    nothing: bytes = b""  # how `check`, which refuses an empty file, takes an answer without lines


class Kind(NamedTuple):
    """Each reader makes the same plain value, which `check`, `picture` and `pace` then share."""

    name: str
    readers: Mapping[str, Callable[[Question, Any], Any]]  # by form; the usual form comes first
    check: Callable[[Question, Any], Proved]  # or raises Rejection, Fault or Undecided
    facts: Collection[str]  # all that an answer can have
    options: Collection[str]  # those about the claim that it honors
    picture: Callable[[Easel, Any], Picture]
    # From the user's graph, the names that the value's indices stand for, and the value.
    pace: Callable[[NamedGraph, Sequence[str], Any], PaceFiles] | None = None
    optimum: Callable[[Question, Any, Proved], Proved] | None = None  # --optimal, once it is valid
    # For --verified: certificates' fields that together make the value's claim, which was proved.
    restate: Callable[[Question, Any, Proved], list[dict[str, Any]]] | None = None
    trial: Trial = Trial()
    schema: str | None = None  # the kind of certificate that it reads, if not its own

    def takes(self, form: str, own_kind: str) -> bool:
        if form == "certificate":
            return own_kind == (self.schema or self.name)
        return form in self.readers


def kind_named(name: str) -> Kind:
    kind: Kind = import_module(f"certify.kinds.{name.replace('-', '_')}").KIND
    return kind


def as_it_is(_: Question, content: object) -> object:
    """The reader for a certificate whose model is the plain value."""
    return content
