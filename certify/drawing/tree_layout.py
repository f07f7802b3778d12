"""Tidy rooted trees: a parent is above the middle of its children, and subtrees sit close."""

import math
from collections.abc import Mapping, Sequence

from certify.drawing.scene import Node, pack

_GAP, _FOLD_GAP = 10.0, 18.0
_LONGEST_TRUNK = 9  # a longer one is folded

_Children = Mapping[int | None, list[int]]
_Outline = list[tuple[float, float]]  # a subtree's left and right ends, level by level


def place_forest(nodes: Mapping[int, Node], parents: Mapping[int, int | None]) -> bool:
    """Gives whether a trunk was folded."""
    children: dict[int | None, list[int]] = {key: [] for key in (None, *nodes)}
    for key in sorted(nodes):
        children[parents[key] if parents[key] in nodes else None].append(key)
    groups, is_folded = [], False
    for root in children[None]:
        trunk = [root]
        while len(children[trunk[-1]]) == 1:
            trunk += children[trunk[-1]]
        if len(trunk) <= _LONGEST_TRUNK:
            groups.append(_place_tree(root, children, nodes))
            continue
        crown = _place_tree(trunk[-1], children, nodes)
        _fold([nodes[key] for key in trunk])
        groups.append([nodes[key] for key in trunk[:-1]] + crown)
        is_folded = True
    pack(sorted(groups, key=len, reverse=True))
    return is_folded


def _place_tree(root: int, children: _Children, nodes: Mapping[int, Node]) -> list[Node]:
    levels = [[root]]
    while below := [child for key in levels[-1] for child in children[key]]:
        levels.append(below)
    offsets = _offsets(levels, children, nodes)
    x, y = {root: 0.0}, 0.0
    for level in levels:
        height = max(nodes[key].size.imag for key in level)
        reach = 0.0
        for key in level:
            nodes[key].at = complex(x[key], y + height / 2)
            for child in children[key]:
                x[child], reach = x[key] + offsets[child], max(reach, abs(offsets[child]))
        y += height + min(13 + reach / 6, 120)
    return [nodes[key] for level in levels for key in level]


def _fold(trunk: Sequence[Node]) -> None:
    """Wind it to and fro, up from its last node, which stays in place."""
    width = max(node.room.real for node in trunk) + _FOLD_GAP
    height = max(node.size.imag for node in trunk) + _FOLD_GAP
    columns = math.ceil(math.sqrt(2.5 * len(trunk) * height / width))
    for step, node in enumerate(reversed(trunk)):
        row, column = divmod(step + columns // 2, columns)
        column = columns - 1 - column if row % 2 else column
        node.at = trunk[-1].at + complex((columns // 2 - column) * width, -row * height)


def _offsets(
    levels: list[list[int]], children: _Children, nodes: Mapping[int, Node]
) -> dict[int, float]:
    """How far each node is to the right of its parent."""
    offsets: dict[int, float] = {}
    outlines: dict[int, _Outline] = {}
    for key in (key for level in reversed(levels) for key in level):
        row: _Outline = []
        for child in children[key]:
            outline = outlines.pop(child)
            overlaps = (right - left for (_, right), (left, _) in zip(row, outline, strict=False))
            offsets[child] = shift = max(overlaps, default=-_GAP) + _GAP
            moved = [(left + shift, right + shift) for left, right in outline]
            shared = [(left, right) for (left, _), (_, right) in zip(row, moved, strict=False)]
            row = shared + row[len(shared) :] + moved[len(shared) :]
        middle = offsets[children[key][-1]] / 2 if row else 0.0
        for child in children[key]:
            offsets[child] -= middle
        half = nodes[key].room.real / 2
        outlines[key] = [(-half, half), *((left - middle, right - middle) for left, right in row)]
    return offsets
