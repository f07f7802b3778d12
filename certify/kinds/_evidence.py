"""The schema's models, handed over as the core's plain types."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, assert_never

from certify.core.derivation import Step
from certify.core.embedding import Embedding
from certify.core.geodesics import DistanceWitness
from certify.core.goal import Rule
from certify.core.near_embedding import NearEmbedding, Vortex
from certify.core.rules.components import Components
from certify.core.rules.distinct import Distinct
from certify.core.rules.layering import Layering, Window
from certify.core.rules.partition import Partition
from certify.core.rules.private import Private
from certify.core.rules.skeleton import Skeleton
from certify.core.rules.subgraph import Subgraph
from certify.core.rules.torsos import Torsos
from certify.core.surface import Cut, Surface

if TYPE_CHECKING:  # pydantic is slow to load
    from certify.schema import base, steps, surfaces


def core_witnesses(models: Sequence[base.DistanceWitness]) -> list[DistanceWitness]:
    return [DistanceWitness(model.vertices, model.values, model.parts) for model in models]


def core_embedding(model: surfaces.Embedding) -> Embedding:
    return Embedding(model.rotations, model.twisted)


def core_near_embedding(model: surfaces.NearEmbedding | surfaces.Surface) -> NearEmbedding:
    vortices = [Vortex(each.boundary, each.bags) for each in model.vortices]
    return NearEmbedding(getattr(model, "apices", []), vortices, core_embedding(model))


def core_steps(models: Sequence[steps.Step]) -> list[Step]:
    return [Step(model.vertices, model.colors, _core_rule(model)) for model in models]


def _core_surface(model: surfaces.Surface) -> Surface:
    cut = None if model.cut_graph is None else Cut(model.cut_graph.parts, model.cut_graph.edges)
    witnesses = core_witnesses(model.witnesses)
    return Surface(core_near_embedding(model), model.geodesics, witnesses, cut)


def _core_rule(model: steps.Step) -> Rule:
    match model.rule:
        case "distinct":
            return Distinct()
        case "components":
            return Components(model.parts, model.premises)
        case "skeleton":
            return Skeleton(model.bags, model.parents)
        case "partition":
            witnesses = None if model.witnesses is None else core_witnesses(model.witnesses)
            surface = None if model.surface is None else _core_surface(model.surface)
            return Partition(model.parts, witnesses, surface, model.premise, model.layers)
        case "layering":
            windows = [
                Window(each.first, each.last, each.root, each.premise) for each in model.windows
            ]
            return Layering(model.layers, windows)
        case "torsos":
            return Torsos(model.bags, model.parents, model.labels, model.premises)
        case "private":
            return Private(model.private, model.premise)
        case "subgraph":
            return Subgraph(model.edges, model.premise)
        case _:
            assert_never(model)
