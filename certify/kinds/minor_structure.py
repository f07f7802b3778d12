"""Minor structures: a tree decomposition with a near-embedding of each torso."""

from __future__ import annotations

from typing import TYPE_CHECKING

from certify.core.minor_structure import check_minor_structure
from certify.finding import Proved
from certify.formats.wording import counted
from certify.kinds import Kind, as_it_is, tree_decomposition
from certify.kinds._evidence import core_near_embedding
from certify.kinds.near_embedding import apices_and_vortices

if TYPE_CHECKING:
    from certify.drawing.scene import Picture
    from certify.drawing.view import Scope
    from certify.formats.named_graph import NamedGraph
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


def picture(graph: NamedGraph, scope: Scope, given: surfaces.MinorStructure) -> Picture:
    from certify.drawing.trees import decomposition_picture

    apices = [torso.apices for torso in given.torsos]
    return decomposition_picture(graph, scope, given.bags, given.parents, apices=apices)


KIND = Kind(
    name="minor-structure",
    readers={"certificate": as_it_is},
    check=check,
    options=["--max-genus"],
    picture=picture,
    pace=tree_decomposition.pace,
)
