"""Minor structures: a tree decomposition with a near-embedding of each torso."""

from certify.core.minor_structure import check_minor_structure
from certify.finding import Proved
from certify.formats.wording import counted
from certify.kinds import Kind, as_it_is, near_embedding, tree_decomposition
from certify.kinds._evidence import core_near_embedding
from certify.question import Question
from certify.schema import surfaces


def check(question: Question, given: surfaces.MinorStructure) -> Proved:
    graph, torsos = question.adjacency(), list(map(core_near_embedding, given.torsos))
    facts = check_minor_structure(
        graph, given.bags, given.parents, torsos, question.limits.evidence
    )
    sentence = (
        f"a tree decomposition of adhesion {facts['adhesion']} into "
        f"{counted(facts['torsos'], 'torso')}, each nearly embedded with Euler genus "
        f"at most {facts['euler_genus']} and "
        f"at most {near_embedding.apices_and_vortices(facts)}"
    )
    caveats = near_embedding.caveats(facts)
    if facts["torsos"] > 1:
        for fact in near_embedding.KIND.facts:
            more = f", and {caveats[fact]}" if fact in caveats else ""
            caveats[fact] = f"torso by torso (--max torsos=1 demands the whole graph){more}"
    return Proved(facts, sentence, caveats=caveats)


KIND = Kind(
    name="minor-structure",
    readers={"certificate": as_it_is},
    check=check,
    facts=["torsos", "adhesion", *near_embedding.KIND.facts],
    options=["--max-genus"],
    picture=lambda draw, given: draw.decomposition(
        given.bags, given.parents, apices=[torso.apices for torso in given.torsos]
    ),
    pace=tree_decomposition.pace,
)
