"""Checking embeddings and the structures built on them: as certificates, or within a coloring."""

from typing import assert_never

from certify.core.cut_graph import check_cut_graph
from certify.core.embedding import check_embedding
from certify.core.graph import Graph
from certify.core.minor_structure import check_minor_structure
from certify.core.near_embedding import check_near_embedding
from certify.core.outcome import Budget
from certify.evidence import core_embedding, core_near_embedding, core_witnesses
from certify.finding import Finding
from certify.formats.wording import counted, embedding_in_words, sidedness
from certify.schema import surfaces
from certify.schema.certificates import CutGraphCertificate


def check_structure(graph: Graph, structure: surfaces.Structure, budget: Budget) -> Finding:
    """The report on a valid structure. An invalid one raises `Rejection`."""
    match structure:
        case surfaces.EmbeddingStructure():
            facts = check_embedding(graph, core_embedding(structure)).figures()
            message = embedding_in_words(facts)
        case surfaces.NearEmbeddingStructure():
            near = core_near_embedding(structure)
            facts = near.figures(check_near_embedding(graph, range(len(graph)), near))
            message = (
                f"{sidedness(facts)} near-embedding of Euler genus {facts['euler_genus']} "
                f"with {_apices_and_vortices(facts)}"
            )
        case surfaces.MinorStructure():
            torsos = [core_near_embedding(torso) for torso in structure.torsos]
            bags, parents = structure.bags, structure.parents
            facts = check_minor_structure(graph, bags, parents, torsos, budget)
            message = (
                f"a tree decomposition of adhesion {facts['adhesion']} into "
                f"{counted(facts['torsos'], 'torso')}, each nearly embedded with Euler genus "
                f"at most {facts['euler_genus']} and at most {_apices_and_vortices(facts)}"
            )
        case _:
            assert_never(structure)
    return Finding(verdict="valid", kind=structure.kind, message=message, facts=facts)


def check_cut_certificate(
    graph: Graph, certificate: CutGraphCertificate, budget: Budget
) -> Finding:
    facts = check_cut_graph(
        graph,
        core_embedding(certificate.embedding),
        certificate.geodesics,
        core_witnesses(certificate.witnesses),
        certificate.edges,
        budget,
    )
    message = (
        f"a cut-graph on {counted(facts['geodesics'], 'geodesic')}, in {embedding_in_words(facts)}"
    )
    return Finding(verdict="valid", kind=certificate.kind, message=message, facts=facts)


def _apices_and_vortices(facts: dict[str, int]) -> str:
    apices = "1 apex" if facts["apices"] == 1 else f"{facts['apices']} apices"
    vortices = "1 vortex" if facts["vortices"] == 1 else f"{facts['vortices']} vortices"
    width = f" of width at most {facts['vortex_width']}" if facts["vortices"] else ""
    return f"{apices} and {vortices}{width}"
