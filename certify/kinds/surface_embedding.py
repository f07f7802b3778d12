"""Embeddings in surfaces."""

from collections.abc import Hashable, Mapping
from typing import Any

from certify.core.embedding import Embedding, check_embedding
from certify.core.outcome import Rejection
from certify.finding import Proved
from certify.formats.answers.objects import VertexIndex, is_networkx
from certify.formats.answers.rotation_rows import parse_rotation_rows
from certify.formats.embedded.carried import embedding_onto, require_carried
from certify.formats.errors import InputError
from certify.formats.graphs.files import parse_named_graph
from certify.formats.named_graph import NamedGraph
from certify.formats.text import Binary
from certify.formats.wording import embedding_in_words
from certify.kinds import Kind, Trial
from certify.kinds._evidence import core_embedding
from certify.question import Question


class PlaneEmbedding(Embedding):
    """One that claims the genus 0."""


def of_rotations(question: Question, binary: Binary) -> Embedding:
    listed = parse_rotation_rows(binary.text(), question.graph)
    question.graph.notes += listed.notes
    return Embedding(listed.rows, [])


def of_graph_file(question: Question, binary: Binary) -> Embedding:
    carried = embedding_onto(parse_named_graph(binary), question.graph)
    return Embedding(carried.rotations, carried.twisted)


def carried_by(graph: NamedGraph) -> Embedding:
    carried = require_carried(graph)
    return Embedding(carried.rotations, carried.twisted)


def of_object(question: Question, given: Any) -> Embedding:  # noqa: ANN401
    """A PlanarEmbedding, or a dict of rotations. A vertex without edges may be left out."""
    vertices, sort = question.vertices(), Embedding
    if is_networkx(given, "PlanarEmbedding"):
        given = {vertex: _clockwise(vertex, given.adj[vertex], vertices) for vertex in given}
        sort = PlaneEmbedding
    if not isinstance(given, Mapping):
        cause = "an embedding must be a PlanarEmbedding or a dict of rotations"
        raise InputError(f"{cause}, not a {type(given).__name__}")
    rows = {at: vertices.row(row, "a rotation") for at, row in vertices.keyed(given).items()}
    return sort([rows.get(at, []) for at in range(len(question.graph.names))], [])


def _clockwise(
    vertex: Hashable, links: Mapping[Hashable, Mapping[str, Hashable]], vertices: VertexIndex
) -> list[Hashable]:
    """After edits the links can be broken, and networkx's own walk along them may never end."""
    order = list(links)[:1]
    for _ in links:
        following = links[order[-1]].get("cw")
        if following not in links or links[following].get("ccw") != order[-1]:
            break
        order.append(following)
    if links and not (len(order) - 1 == len(set(order)) == len(links) and order[0] == order[-1]):
        reason = "the links cw and ccw around a vertex form no cycle through its neighbors"
        raise Rejection("embedding.links", reason, [vertices[vertex]])
    return order[:-1]


def moved(embedding: Embedding, old: NamedGraph, new: NamedGraph) -> Embedding:
    """The embedding, in another numbering of the same vertices."""
    index = {name: vertex for vertex, name in enumerate(new.names)}
    place = [index[name] for name in old.names]
    around = dict(zip(place, embedding.rotations, strict=True))
    rotations = [[place[other] for other in around[vertex]] for vertex in range(len(place))]
    return Embedding(rotations, [(place[one], place[other]) for one, other in embedding.twisted])


def fields_of(embedding: Embedding) -> dict[str, Any]:
    rotations, twisted = embedding.rotations, embedding.twisted
    return {"rotations": list(map(list, rotations)), "twisted": list(map(list, twisted))}


def check(question: Question, embedding: Embedding) -> Proved:
    facts = check_embedding(question.adjacency(), embedding).figures()
    if isinstance(embedding, PlaneEmbedding) and (genus := facts["euler_genus"]):
        raise Rejection("embedding.planar", f"the PlanarEmbedding has Euler genus {genus}")
    return Proved(facts, embedding_in_words(facts))


KIND = Kind(
    name="surface-embedding",
    readers={
        "rotations": of_rotations,
        "embedding": of_graph_file,
        "rotation-dict": of_object,
        "planar-embedding": of_object,
        "certificate": lambda _, given: core_embedding(given),
    },
    check=check,
    facts=["faces", "euler_genus", "orientable"],
    options=["--max-genus"],
    picture=lambda draw, embedding: draw.embedding(embedding.rotations, embedding.twisted),
    restate=lambda _, embedding, __: [fields_of(embedding)],
    trial=Trial(nothing=b"{}"),
)
