"""Near-embeddings: embeddings but for apices and vortices."""

from collections.abc import Mapping

from certify.core.near_embedding import NearEmbedding, check_near_embedding
from certify.finding import Proved
from certify.formats.wording import sidedness
from certify.kinds import Kind
from certify.kinds._evidence import core_near_embedding
from certify.question import Question


def check(question: Question, near: NearEmbedding) -> Proved:
    graph = question.adjacency()
    facts = near.figures(check_near_embedding(graph, range(len(graph)), near))
    surface = f"{sidedness(facts)} near-embedding of Euler genus {facts['euler_genus']}"
    return Proved(facts, f"{surface} with {apices_and_vortices(facts)}")


def apices_and_vortices(facts: Mapping[str, int]) -> str:
    apices = "1 apex" if facts["apices"] == 1 else f"{facts['apices']} apices"
    vortices = "1 vortex" if facts["vortices"] == 1 else f"{facts['vortices']} vortices"
    width = f" of width at most {facts['vortex_width']}" if facts["vortices"] else ""
    return f"{apices} and {vortices}{width}"


KIND = Kind(
    name="near-embedding",
    readers={"certificate": lambda _, given: core_near_embedding(given)},
    check=check,
    options=["--max-genus"],
    picture=lambda draw, near: draw.near_embedding(near.apices, near.vortices),
)
