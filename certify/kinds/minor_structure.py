"""Minor structures: a tree decomposition with a near-embedding of each torso."""

from certify.core.minor_structure import check_minor_structure
from certify.finding import Proved
from certify.formats.wording import counted
from certify.kinds import Kind, as_it_is, tree_decomposition
from certify.kinds._evidence import core_near_embedding
from certify.kinds.near_embedding import apices_and_vortices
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
        f"at most {facts['euler_genus']} and at most {apices_and_vortices(facts)}"
    )
    return Proved(facts, sentence)


KIND = Kind(
    name="minor-structure",
    readers={"certificate": as_it_is},
    check=check,
    options=["--max-genus"],
    picture=lambda draw, given: draw.decomposition(
        given.bags, given.parents, apices=[torso.apices for torso in given.torsos]
    ),
    pace=tree_decomposition.pace,
)
