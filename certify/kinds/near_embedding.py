"""Near-embeddings: embeddings but for apices and vortices."""

from collections.abc import Mapping

from certify.core.near_embedding import NearEmbedding, check_near_embedding
from certify.finding import Proved
from certify.formats.wording import counted, sidedness
from certify.kinds import Kind
from certify.kinds._evidence import core_near_embedding
from certify.question import Question


def check(question: Question, near: NearEmbedding) -> Proved:
    graph = question.adjacency()
    facts = near.figures(check_near_embedding(graph, range(len(graph)), near))
    surface = f"{sidedness(facts)} near-embedding of Euler genus {facts['euler_genus']}"
    return Proved(facts, f"{surface} with {apices_and_vortices(facts)}", caveats=caveats(facts))


def caveats(facts: Mapping[str, int]) -> dict[str, str]:
    """The surface is that of what the apices and the vortices leave."""
    if not (advice := [f"--max {each}=0" for each in ("apices", "vortices") if facts[each]]):
        return {}
    words = f"after setting aside {apices_and_vortices(facts)}; {' '.join(advice)} forbids that"
    found = dict.fromkeys(["euler_genus", "orientable"], words)
    if facts["apices"]:
        found |= dict.fromkeys(["vortices", "vortex_width"], "after setting aside the apices")
    return found


def apices_and_vortices(facts: Mapping[str, int]) -> str:
    apices = counted(facts["apices"], "apex", "apices")
    vortices = counted(facts["vortices"], "vortex", "vortices")
    width = f" of width at most {facts['vortex_width']}" if facts["vortices"] else ""
    return f"{apices} and {vortices}{width}"


KIND = Kind(
    name="near-embedding",
    readers={"certificate": lambda _, given: core_near_embedding(given)},
    check=check,
    facts=["apices", "vortices", "vortex_width", "euler_genus", "orientable"],
    options=["--max-genus"],
    picture=lambda draw, near: draw.near_embedding(near.apices, near.vortices),
)
