"""The schema's models, handed over as the core's plain types."""

from collections.abc import Sequence
from typing import assert_never

from certify.core.derivation import Step
from certify.core.geodesics import DistanceWitness
from certify.core.goal import Rule
from certify.core.rules.components import Components
from certify.core.rules.distinct import Distinct
from certify.core.rules.layering import Layering, Window
from certify.core.rules.partition import Partition
from certify.core.rules.skeleton import Skeleton
from certify.core.rules.torsos import Torsos
from certify.schema import base, steps


def core_witnesses(models: Sequence[base.DistanceWitness]) -> list[DistanceWitness]:
    return [DistanceWitness(model.vertices, model.values, model.parts) for model in models]


def core_steps(models: Sequence[steps.Step]) -> list[Step]:
    return [Step(model.vertices, model.colors, _core_rule(model)) for model in models]


def _core_rule(model: steps.Step) -> Rule:
    match model:
        case steps.DistinctStep():
            return Distinct()
        case steps.ComponentsStep():
            return Components(model.parts, model.premises)
        case steps.SkeletonStep():
            return Skeleton(model.bags, model.parents)
        case steps.PartitionStep():
            witnesses = None if model.witnesses is None else core_witnesses(model.witnesses)
            return Partition(model.parts, witnesses, model.premise)
        case steps.LayeringStep():
            windows = [
                Window(each.first, each.last, each.root, each.premise) for each in model.windows
            ]
            return Layering(model.layers, windows)
        case steps.TorsosStep():
            return Torsos(model.bags, model.parents, model.labels, model.premises)
        case _:
            assert_never(model)
