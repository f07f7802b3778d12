"""The embeddings, decompositions and colorings that a user gives. The checker vets them first."""

from typing import NamedTuple

from certify.check import (
    STOPS,
    Answer,
    certificate_answer,
    finding_of,
    given_surface,
    parse,
    vetted,
)
from certify.formats.answers.colorings import (
    is_json_coloring,
    is_own_coloring,
    parse_color_array,
    parse_coloring,
)
from certify.formats.answers.sequences import one_word_each
from certify.formats.embedded.outline import KEYWORDS, is_outline, parse_outline
from certify.formats.errors import InputError
from certify.formats.text import read_bytes
from certify.formats.wording import excerpt
from certify.kinds import kind_named
from certify.options import UNLIMITED
from certify.question import pose
from reference.cli.invocation import Invocation
from reference.cli.outlines import complete
from reference.graphs.embedding import Embedding, require_embedding
from reference.graphs.near_embedding import Structure
from reference.graphs.tree_decomposition import TreeDecomposition
from reference.results import reading

_DECOMPOSITIONS = ("tree-decomposition", "near-embedding", "minor-structure", "surface-embedding")


def given_embedding(run: Invocation, path: str | None) -> Embedding | None:
    """That of --embedding, or else the one that the graph's own file carries."""
    named = run.named
    if path is None:
        return None if named.embedding is None else reading.carried_embedding(named)
    binary = read_bytes(path)
    embedding = reading.embedding_of(given_surface(pose(named, UNLIMITED), binary), named.names)
    try:
        require_embedding(run.graph, embedding)
    except InputError as error:
        raise InputError(f"{error}. It is no embedding of {named.source}.", binary.source) from None
    return embedding


def given_decomposition(run: Invocation, path: str, seed: int) -> TreeDecomposition | Structure:
    """Read a PACE .td, an outline or a certificate."""
    named, binary = run.named, read_bytes(path)
    if (text := binary.text()).is_json:
        vetted(named, answer := certificate_answer(binary, text.source), _DECOMPOSITIONS)
        return reading.structure_of(answer.content)
    if is_outline(text):
        return complete(run.graph, parse_outline(text, named.names), seed)

    line, first = next(text.lines(comments=("c", "#")), (None, "s"))
    if text.suffix != ".td" and first.split()[0] != "s":
        expected = "a certificate, the header 's td', or an outline's keyword"
        raise text.error(
            line, f"expected {expected} ({', '.join(KEYWORDS)}), found {excerpt(first)}"
        )
    answer = Answer(kind_named("tree-decomposition"), "td", text.source, binary)
    tree = vetted(named, answer, _DECOMPOSITIONS).value
    return reading.decomposition_of(tree.bags, tree.parents, named.names)


class GivenColoring(NamedTuple):
    source: str
    color_of: dict[str, str]
    p: int | None  # only a certificate states it


def given_coloring(run: Invocation, path: str) -> GivenColoring:
    named, binary = run.named, read_bytes(path)
    text = binary.text()
    is_array = one_word_each(text, named) is not None
    if (
        is_array
        or not text.is_json
        or is_own_coloring(text, named)
        or is_json_coloring(text, named)
    ):
        bare = (parse_color_array if is_array else parse_coloring)(text, named)
        named.notes += bare.notes
        return GivenColoring(text.source, dict(zip(named.names, bare.colors, strict=True)), None)

    answer, question = certificate_answer(binary, text.source), pose(named, UNLIMITED)
    if (given := answer.content).kind not in ("centered-coloring", "minimum-coloring"):
        raise InputError(f"is a {given.kind}, not a centered-coloring", text.source)
    try:
        numbered, coloring = parse(question, answer)
        coloring.require_one_each(numbered.adjacency())
    except STOPS as stop:
        fault = finding_of(stop, question, answer.kind).message
        raise InputError(f"{fault}. It is no coloring of {named.source}.", text.source) from None
    color_of = dict(zip(given.vertices, map(str, given.colors), strict=True))
    return GivenColoring(text.source, color_of, given.p)
