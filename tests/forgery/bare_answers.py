"""Each form of an answer without a proof: how to make one, how to pass it, and what it claims."""

from collections.abc import Callable
from functools import cache, partial
from itertools import chain
from random import Random
from typing import NamedTuple

import networkx as nx

import certify
import reference
from tests.certify.core.literal_minimum import minimum_certificate
from tests.forgery import bare_truth
from tests.forgery.edits import EDITS, Case, forge, retype
from tests.forgery.originals import planar_graph
from tests.forgery.truth import tripod_figures
from tests.structures import random_embedding


class Form(NamedTuple):
    make: Callable  # (graph, random) -> Case
    truth: Callable  # (graph, answer, **options) -> the figures, or None
    text: Callable | None = None  # answer -> a file's content; None passes the object itself


def _coloring(graph, random, kind="centered-coloring"):
    p = random.randint(1, 3)
    colors = dict(reference.color_bounded_treewidth(graph, p).colors)
    return Case(graph, colors, {"kind": kind, "p": random.choice([p, p, None])})


def _minimum(graph, random):
    graph, p = nx.Graph(graph.subgraph(range(1, 7))), random.randint(1, 3)
    colors = minimum_certificate(nx.relabel_nodes(graph, lambda v: v - 1), p, "sets")["colors"]
    return Case(graph, dict(enumerate(colors, 1)), {"kind": "minimum-coloring", "p": p})


def _paths(graph, random):
    parts = list(map(list, reference.partition_planar(graph).parts))
    return Case(graph, parts, {"kind": "geodesic-partition"})


def _decomposition(graph, random):
    tree = nx.algorithms.approximation.treewidth_min_degree(graph)[1]
    number = {bag: at for at, bag in enumerate(tree, 1)}
    edges = [[number[one], number[other]] for one, other in tree.edges]
    return Case(graph, [list(map(sorted, tree)), edges], {"kind": "tree-decomposition"})


def _forest(graph, random):
    forest = reference.treedepth_forest(graph, reference.color_bounded_treewidth(graph, len(graph)))
    return Case(graph, dict(forest.parents), {"kind": "treedepth-forest"})


def _pace_forest(graph, random):
    case = _forest(graph, random)
    depth = reference.TreedepthForest(case.answer).depth
    return Case(graph, [depth, *(case.answer[v] or 0 for v in sorted(graph))], case.options)


def _tripods(_, random):
    """On a planar 3-tree, since contracting connected parts cannot raise its treewidth."""
    graph, faces = nx.complete_graph([1, 2, 3]), [(1, 2, 3)]
    for vertex in range(4, 12):
        a, b, c = faces.pop(random.choice([-1, -1, 0]))
        nx.add_star(graph, [vertex, a, b, c])
        faces += [(a, b, vertex), (c, a, vertex), (b, c, vertex)][:: random.choice([1, -1])]
    upwards = nx.multi_source_dijkstra_path(graph, [1, 2, 3])
    lines, covered = [[v, -1] for v in (1, 2, 3)], {1, 2, 3}
    for face in sorted(faces, key=sum, reverse=True):
        before = set(covered)
        for corner in face:
            leg = [v for v in upwards[corner][::-1] if v not in before]
            if not leg or covered.intersection(leg):
                lines.append([1])
            else:
                lines.append([*leg, upwards[leg[-1]][-2]])
                covered.update(leg)
        if covered == before:
            del lines[-3:]
    for vertex in sorted(set(graph) - covered):
        lines += [[vertex, upwards[vertex][-2]], [1], [1]]
    return Case(graph, lines, {"kind": "tripod-partition"})


def _rotations(graph, random):
    around = random_embedding(graph, random, 0).rotations
    return Case(graph, {v: list(around[v]) for v in graph}, {"kind": "surface-embedding"})


def _cut(graph, random):
    around = _rotations(graph, random).answer
    cut = reference.cut_graph(graph, reference.Embedding(around))
    walks = list(map(list, chain(cut.geodesics, cut.edges)))
    return Case(graph, walks, {"kind": "cut-graph", "embedding": around})


def _mapping(graph, random):
    chosen = list(nx.bfs_tree(graph, max(graph, key=graph.degree)))[:4]
    pattern = nx.relabel_nodes(graph.subgraph(chosen), lambda v: chosen.index(v) + 1)
    options = {"kind": "subgraph-embedding", "pattern": pattern}
    return Case(graph, dict(enumerate(chosen, 1)), options)


def _directed_mapping(graph, random):
    case = _mapping(graph, random)
    return Case(graph, case.answer, case.options | {"direction": "pattern-to-host"})


def _lines(rows):
    return "".join(" ".join(map(str, row)) + "\n" for row in rows)


def _table(make, truth, text=_lines, *, lists=False):
    """A dict as rows that start with their key, which can then be repeated."""

    def as_rows(graph, random):
        case = make(graph, random)
        rows = [[key, *value] if lists else [key, value] for key, value in case.answer.items()]
        return Case(graph, rows, case.options)

    def of_rows(graph, rows, **options):
        rows = list(filter(None, rows))
        table = {key: rest if lists else tuple(rest) for key, *rest in rows}
        if len(table) < len(rows) or not (lists or all(len(row) == 2 for row in rows)):
            return None
        return truth(graph, table if lists else dict(rows), **options)

    return Form(as_rows, of_rows, text)


def _glasgow_text(rows):
    pairs = (f"({' -> '.join(map(str, row))})" for row in rows if row)
    return f"status = true\nmapping = {' '.join(pairs)}\n"


def _td_text(answer):
    """The header is true of the bags, so that the forgery gets past it."""
    bags, edges = answer
    count = len({v for bag in bags for v in bag})
    header = ["s td", len(bags), max((len(set(bag)) for bag in bags), default=0), count]
    return _lines([header, *(["b", at, *bag] for at, bag in enumerate(bags, 1)), *edges])


def _td_truth(graph, answer, kind):
    bags, edges = [list(dict.fromkeys(bag)) for bag in answer[0]], list(filter(None, answer[1]))
    if any(len(edge) != 2 for edge in edges):
        return None
    return bare_truth.decomposition(graph, dict(enumerate(bags, 1)), edges)


def _pace_forest_truth(graph, numbers, kind):
    figures = bare_truth.forest(graph, {v: above or None for v, above in enumerate(numbers[1:], 1)})
    return figures if figures and [figures["depth"]] == numbers[:1] else None


def _parents_truth(graph, parents, kind):
    known = {v: None if above in (v, -1) else above for v, above in parents.items()}
    return bare_truth.forest(graph, dict.fromkeys(set(known.values()) - {None}) | known)


def _tripods_text(lines):
    return _lines([[sum(map(bool, lines)) // 3], *lines])


def _tripods_truth(graph, lines, kind):
    lines = list(filter(None, lines))
    return None if len(lines) % 3 else tripod_figures(graph, lines)


def _without_blank_lines(truth):
    return lambda graph, rows, **options: truth(graph, list(filter(None, rows)), **options)


FORMS = {
    "coloring file": _table(_coloring, bare_truth.coloring),
    "coloring dict": Form(_coloring, bare_truth.coloring),
    "treedepth coloring": _table(
        partial(_coloring, kind="treedepth-coloring"), bare_truth.coloring
    ),
    "minimum coloring": Form(_minimum, bare_truth.minimum_coloring),
    "paths file": Form(_paths, _without_blank_lines(bare_truth.paths), _lines),
    "paths list": Form(_paths, bare_truth.paths),
    ".td": Form(_decomposition, _td_truth, _td_text),
    ".tree": Form(_pace_forest, _pace_forest_truth, lambda numbers: _lines(zip(numbers))),
    "parents dict": Form(_forest, _parents_truth),
    "tripods": Form(_tripods, _tripods_truth, _tripods_text),
    "rotations file": _table(_rotations, bare_truth.rotations, lists=True),
    "rotations dict": Form(_rotations, bare_truth.rotations),
    "cut file": Form(_cut, bare_truth.cut, _lines),
    "cut list": Form(_cut, bare_truth.cut),
    "mapping file": _table(_mapping, bare_truth.mapping),
    "mapping from Glasgow": _table(_mapping, bare_truth.mapping, _glasgow_text),
    "mapping dict": Form(_directed_mapping, bare_truth.mapping),
}


@cache
def original(form, seed):
    random = Random(seed)
    graph = planar_graph(random, random.randint(6, 9))
    return FORMS[form].make(nx.relabel_nodes(graph, lambda v: v + 1), random)


def forge_answer(form, seed, random):
    # A file has no types. Words in the place of its numbers are left to the fuzzing.
    changes = [each for each in EDITS if each is not retype or FORMS[form].text is None]
    while True:
        case = forge(original(form, seed), changes, random)
        if form != ".td" or _is_two_tables(case.answer):
            return case


def _is_two_tables(answer):
    return len(answer) == 2 and all(isinstance(row, list) for row in chain(*answer))


def check(form, case, path):
    """The report, or None if the answer is refused."""
    if form == ".tree":  # under another name, one that lacks a line is an array of parents
        path = path.with_suffix(form)
    if text := FORMS[form].text:
        path.write_text(text(case.answer))
    try:
        return certify.check(case.graph, path if text else case.answer, **case.options)
    except certify.InputError:
        return None


def figures(form, case):
    return FORMS[form].truth(case.graph, case.answer, **case.options)
