"""Writing PACE .gr, .td and .tree. They get no comments, which some validators refuse."""

from collections.abc import Iterable, Mapping, Sequence

from certify.formats.errors import InputError
from certify.formats.text import Text

PACE_SUFFIXES = (".gr", ".td", ".tree")
_Decomposition = tuple[Sequence[Sequence[str]], Sequence[int | None]]  # bags and parents


def pace_suffix(path: str) -> str | None:
    suffix = Text(path, "").suffix
    return suffix if suffix in PACE_SUFFIXES else None


def is_renumbered(names: Sequence[str]) -> bool:
    return any(name != str(number) for number, name in enumerate(names, 1))


class PaceFiles:
    """The files of one graph. Vertices named 1..n keep their numbers, unless `in_order`."""

    def __init__(
        self,
        names: Sequence[str],
        edges: Iterable[tuple[str, str]],
        in_order: bool,
        decomposition: _Decomposition | None = None,
        forest: Mapping[str, str | None] | None = None,
    ) -> None:
        self.names = list(names)
        for first in () if in_order else (0, 1):
            if set(names) == set(numbers := [str(first + at) for at in range(len(names))]):
                self.names = numbers
        self._number = {name: number for number, name in enumerate(self.names, 1)}
        self._edges, self._decomposition, self._forest = edges, decomposition, forest

    def content(self, path: str) -> str:
        """Of the file whose kind the path's ending names."""
        match pace_suffix(path):
            case ".gr":
                lines = self._graph_lines()
            case ".td" if self._decomposition is not None:
                lines = self._decomposition_lines(*self._decomposition)
            case ".tree" if self._forest is not None:
                lines = self._forest_lines(self._forest)
            case None:
                raise InputError(f"the name must end in one of {', '.join(PACE_SUFFIXES)}", path)
            case suffix:
                noun = "decomposition" if suffix == ".td" else "treedepth forest"
                raise InputError(f"a {suffix} is written from a certificate with a {noun}", path)
        return "".join(f"{line}\n" for line in lines)

    def _graph_lines(self) -> list[str]:
        pairs = (sorted((self._number[one], self._number[other])) for one, other in self._edges)
        edges = sorted({(one, other) for one, other in pairs if one != other})
        problem = "tw" if self._forest is None else "tdp"
        return [f"p {problem} {len(self.names)} {len(edges)}", *(f"{u} {v}" for u, v in edges)]

    def _decomposition_lines(
        self, bags: Sequence[Sequence[str]], parents: Sequence[int | None]
    ) -> list[str]:
        lines = [f"s td {len(bags)} {max(map(len, bags), default=0)} {len(self.names)}"]
        for node, bag in enumerate(bags, 1):
            lines.append(
                " ".join(map(str, ["b", node, *sorted(map(self._number.__getitem__, bag))]))
            )
        edges = ((node, parent) for node, parent in enumerate(parents) if parent is not None)
        return lines + [f"{min(edge) + 1} {max(edge) + 1}" for edge in edges]

    def _forest_lines(self, parents: Mapping[str, str | None]) -> list[str]:
        depth: dict[str | None, int] = {None: 0}
        for name in self.names:
            chain: list[str] = []
            above: str | None = name
            while above is not None and above not in depth:
                chain.append(above)
                above = parents[above]
            depth.update(
                zip(reversed(chain), range(depth[above] + 1, len(parents) + 1), strict=False)
            )
        listed = map(parents.__getitem__, self.names)
        numbers = (0 if parent is None else self._number[parent] for parent in listed)
        return list(map(str, [max(depth.values()), *numbers]))
