"""Partitions into geodesics: by their witnesses, or by a search for a shorter path."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias

from certify.core.geodesic_partition import check_geodesic_partition
from certify.core.geodesics import check_paths
from certify.core.graph import check_parts
from certify.core.outcome import BUILDING_COST, Rejection
from certify.exact.shortest_paths import find_shortcut
from certify.finding import Fault, Proved, at_line
from certify.formats.answers.tripods import tripod_legs
from certify.formats.answers.vertex_rows import VertexRows, parse_paths
from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph
from certify.formats.pace.writing import PaceFiles
from certify.formats.text import read_bytes
from certify.formats.wording import counted
from certify.kinds import Kind, Trial, as_it_is, tree_decomposition
from certify.kinds._evidence import core_witnesses
from certify.kinds._rows import in_its_row, pace_of_quotient, rows_of_list
from certify.question import Question, is_path

if TYPE_CHECKING:  # pydantic is slow to load
    from certify.schema.certificates import GeodesicPartitionCertificate

Partition: TypeAlias = "VertexRows | GeodesicPartitionCertificate"


def check(question: Question, given: Partition) -> Proved:
    if isinstance(given, VertexRows):
        return _by_search(question, given)
    facts = check_geodesic_partition(
        question.adjacency(),
        given.parts,
        given.exceptional,
        core_witnesses(given.witnesses),
        given.decomposition.bags,
        given.decomposition.parents,
        question.limits.evidence,
    )
    return _proved(facts, None)


def _proved(facts: Mapping[str, int], decider: str | None) -> Proved:
    sentence = f"a partition into {counted(facts['geodesics'], 'geodesic')}"
    if "width" in facts:
        sentence += f", with a tree decomposition of the quotient of width {facts['width']}"
    if not facts["exceptional"]:
        return Proved(facts, sentence, decider)
    aside = counted(facts["exceptional"], "exceptional part")
    caveats = {"width": f"after setting aside {aside}; --max exceptional=0 forbids that"}
    return Proved(facts, f"{sentence}, leaving out {aside}", decider, caveats)


def _by_search(question: Question, paths: VertexRows) -> Proved:
    graph, parts, options = question.adjacency(), paths.rows, question.options
    question.graph.notes += paths.notes
    if "width" in options.bounds and options.decomposition is None:
        cause = "--max-width needs a --decomposition of the quotient"
        raise InputError(f"{cause}, or --kind tree-decomposition for an order", paths.source)
    try:
        part_of = check_parts(graph, parts)
        check_paths(graph, parts)
    except Rejection as rejection:
        raise in_its_row(rejection, paths) from None

    facts = {"parts": len(parts), "geodesics": len(parts), "exceptional": 0}
    if options.decomposition is not None:
        facts["width"] = _width_of_quotient(question, parts, part_of, options.decomposition)
    if (found := find_shortcut(graph, parts, question.limits.search)) is None:
        return _proved(facts, "search")
    index, shorter = found
    reason = (
        f"a part has {len(parts[index]) - 1} edges, but a path with "
        f"{counted(len(shorter) - 1, 'edge')} joins its ends"
    )
    raise Fault(
        Rejection("geodesic.shortest", reason, shorter),
        place=at_line(paths.source, paths.lines[index] if paths.lines else None),
        decider="search",
        witness={"part": [question.graph.names[vertex] for vertex in parts[index]]},
    )


def _width_of_quotient(
    question: Question,
    parts: Sequence[Sequence[int]],
    part_of: Mapping[int, int],
    given: Any,  # noqa: ANN401
) -> int:
    """The quotient's vertices are the parts, from 1 in a file and from 0 in Python."""
    first = int(is_path(given))
    quotient = NamedGraph("the partition", [str(first + index) for index in range(len(parts))])
    pairs = (sorted((part_of[one], part_of[other])) for one, other in question.graph.edges)
    quotient.edges = dict.fromkeys((one, other) for one, other in pairs if one != other)
    quotient.notes = question.graph.notes
    about = question._replace(graph=quotient, given_graph=range(len(parts)))
    try:
        if is_path(given):
            tree = tree_decomposition.of_td(about, read_bytes(given))
        else:
            tree = tree_decomposition.of_bag_graph(about, given)
        return tree_decomposition.check(about, tree).facts["width"]
    except (Fault, Rejection) as stop:
        fault = stop if isinstance(stop, Fault) else Fault(stop)
        firsts = [question.graph.names[parts[at][0]] for at in fault.rejection.vertices]
        fault.names, fault.witness = quotient.names, {"vertices": firsts}
        fault.more = f" (in the quotient, whose vertices are the paths from {first})"
        raise fault from None


def restate(question: Question, given: Partition, _: Proved) -> list[dict[str, Any]]:
    """Plain paths get a ball as a witness for each, and one bag, of which nothing is claimed."""
    if not isinstance(given, VertexRows) or question.options.decomposition is not None:
        return []
    graph, parts, witnesses = question.adjacency(), given.rows, []
    for index, part in enumerate(parts):
        values, layer = dict[int, int](), {part[0]}
        for value in range(len(part) - 1, 0, -1) if part[2:] else ():
            question.limits.evidence.spend(BUILDING_COST * len(layer))
            values |= dict.fromkeys(layer, value)
            layer = {other for vertex in layer for other in graph[vertex] if other not in values}
        if values:
            witnesses.append(
                {"vertices": [*values], "values": [*values.values()], "parts": [index]}
            )
    tree = {"bags": [list(range(len(parts)))], "parents": [None]}
    return [{"parts": parts, "exceptional": [], "witnesses": witnesses, "decomposition": tree}]


def pace(graph: NamedGraph, names: Sequence[str], given: GeodesicPartitionCertificate) -> PaceFiles:
    return pace_of_quotient(graph, names, given.parts, given.decomposition, set(given.exceptional))


KIND = Kind(
    name="geodesic-partition",
    readers={
        "paths": lambda question, binary: parse_paths(binary.text(), question.graph),
        "tripods": lambda question, binary: tripod_legs(binary.text(), question.graph),
        "path-list": rows_of_list,
        "certificate": as_it_is,
    },
    check=check,
    facts=["parts", "geodesics", "exceptional", "width"],
    options=["--decomposition", "--max-width"],
    picture=lambda draw, given: (
        draw.partition(given.rows, first_number=1)
        if isinstance(given, VertexRows)
        else draw.partition(given.parts, exceptional=set(given.exceptional))
    ),
    pace=pace,
    restate=restate,
    trial=Trial(nothing=b"[]"),
)
