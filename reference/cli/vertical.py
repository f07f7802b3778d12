"""`centered partition --method vertical|tripods`.

It works on numbers throughout: at a million vertices, a networkx graph and pydantic's models
would take most of the time and memory.
"""

from typing import Any

from certify.cli.conventions import Exit
from certify.formats.answers.certificates import certificate_json
from certify.formats.named_graph import NamedGraph
from certify.formats.output import write_files
from certify.formats.wording import counted
from certify.schema.certificates import FORMAT
from reference.cli import support
from reference.cli.inputs import given_embedding
from reference.improved.tripods.numbered import NumberedPartition, partition_rotation
from reference.improved.tripods.partitions import TRIPOD_WIDTH, VERTICAL_WIDTH, partition_numbered


def partition_vertically(
    named: NamedGraph, method: str, embedding_path: str | None, output: str, as_json: bool
) -> Exit:
    tripods = method == "tripods"
    with support.showing_progress(), support.needing_planar(method, named):
        found = _partition(named, embedding_path, tripods)

    count, width = len(found.parts), max(map(len, found.bags), default=0) - 1
    facts = {"parts": count, "width": width}
    evidence: dict[str, Any]
    if tripods:
        kind, name, noun, bound = "layered-partition", "Tripods", "tripod", TRIPOD_WIDTH
        evidence = {"layers": found.layers}
    else:
        kind, name, noun, bound = "geodesic-partition", "Vertical paths", "geodesic", VERTICAL_WIDTH
        vertices = list(range(len(found.layers)))
        layering = {"vertices": vertices, "values": found.layers, "parts": list(range(count))}
        evidence = {"exceptional": [], "witnesses": [layering] if count else []}
        facts |= {"geodesics": count, "exceptional": 0}
    tree = {"bags": found.bags, "parents": found.parents}
    written = {"format": FORMAT, "kind": kind, "vertices": named.names, "parts": found.parts}
    write_files({output: certificate_json({**written, **evidence, "decomposition": tree})})

    message = (
        f"{name} (planar): {counted(count, noun)}, with a tree decomposition of the quotient of "
        f"width {width}; the bound is {bound}"
    )
    return support.finish(message, {"kind": kind, "theorem": name, "facts": facts}, named, as_json)


def _partition(named: NamedGraph, embedding_path: str | None, tripods: bool) -> NumberedPartition:
    carried = named.embedding if embedding_path is None else None
    if carried and (found := partition_rotation(carried.rotations, tripods=tripods)):
        return found
    graph = named.to_networkx()
    embedding = None if carried else given_embedding(embedding_path, named, graph)
    return partition_numbered(graph, embedding, tripods=tripods)
