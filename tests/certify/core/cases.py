"""Every case that is a JSON certificate."""

from tests.certify.core import (
    cases_derivations,
    cases_embeddings,
    cases_forests_and_copies,
    cases_layered_partitions,
    cases_layers_and_torsos,
    cases_minimum,
    cases_minimum_treedepth,
    cases_minimum_treewidth,
    cases_minor_models,
    cases_near_embeddings,
    cases_structures,
    cases_surface_steps,
)

CASES = [
    *cases_structures.CASES,
    *cases_embeddings.CASES,
    *cases_near_embeddings.CASES,
    *cases_derivations.CASES,
    *cases_layers_and_torsos.CASES,
    *cases_surface_steps.CASES,
    *cases_forests_and_copies.CASES,
    *cases_minimum.CASES,
    *cases_minimum_treedepth.CASES,
    *cases_minor_models.CASES,
    *cases_minimum_treewidth.CASES,
    *cases_layered_partitions.CASES,
]
