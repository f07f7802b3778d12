"""Finding the vertex that an answer names."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from decimal import Decimal
from functools import cached_property

from certify.formats.wording import excerpt

_FLOAT = re.compile(r"[0-9]+(\.[0-9]+|(\.[0-9]+)?[eE]\+[0-9]{1,2})")
_WHOLE = re.compile(r"0|[1-9][0-9]{0,17}")


class VertexLookup:
    def __init__(self, source: str, names: Sequence[str]) -> None:
        self.source = source
        self.index = {name: vertex for vertex, name in enumerate(names)}

    def find(self, name: str) -> int | None:
        if name in self.index:
            return self.index[name]
        if _FLOAT.fullmatch(name):  # a table of floats spells the vertices so too
            whole = Decimal(name).to_integral_value()
            return self.index.get(f"{whole:f}") if whole == Decimal(name) else None
        return None if name.isascii() else self._composed.get(unicodedata.normalize("NFC", name))

    def has(self, name: str) -> bool:
        return self.find(name) is not None

    @cached_property
    def is_numbered(self) -> bool:
        return all(map(_WHOLE.fullmatch, self.index))

    @cached_property
    def characters(self) -> frozenset[str]:
        """Any other character in a file is no part of a name."""
        return frozenset("".join(self.index))

    def unknown(self, name: str, listed: Iterable[str]) -> str:
        """The cause of an error. `listed` has all names that the file gives for this graph."""
        return f"{self.source} has no vertex {excerpt(name)}{self._numbering_hint(set(listed))}"

    def _numbering_hint(self, listed: set[str]) -> str:
        if not (self.is_numbered and all(map(_WHOLE.fullmatch, listed))):
            return ""
        numbers, names = set(map(int, listed)), set(map(int, self.index))
        for start, shift in ((0, 1), (1, -1)):
            shifted = {number + shift for number in numbers}
            if min(names, default=None) == 1 - start and shifted <= names:
                counts = "counts" if shifted == names else "may count"
                return (
                    f": this file {counts} from {start} ({start}-based),"
                    f" and the graph from {1 - start}"
                )
        return ""

    @cached_property
    def _composed(self) -> dict[str, int | None]:
        """The vertices by their names in NFC; None where two share one."""
        found: dict[str, int | None] = {}
        for name, vertex in self.index.items():
            name = unicodedata.normalize("NFC", name)
            found[name] = None if name in found else vertex
        return found
