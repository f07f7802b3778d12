"""The steps of a derivation."""

from typing import Annotated, Literal

from pydantic import Field

from certify.schema.base import DistanceWitness, Edge, Items, StrictModel
from certify.schema.surfaces import Surface


class _Step(StrictModel):
    rule: str
    vertices: Items[int]
    colors: Items[int]


class DistinctStep(_Step):
    rule: Literal["distinct"]


class ComponentsStep(_Step):
    rule: Literal["components"]
    parts: Items[Items[int]]
    premises: Items[int]


class SkeletonStep(_Step):
    rule: Literal["skeleton"]
    bags: Items[Items[int]]
    parents: Items[int | None]


class PartitionStep(_Step):
    rule: Literal["partition"]
    parts: Items[Items[int]]
    witnesses: Items[DistanceWitness] | None = None
    surface: Surface | None = None
    layers: Items[int] | None = None
    premise: int


class Window(StrictModel):
    first: int
    last: int
    root: int | None = None
    premise: int


class LayeringStep(_Step):
    rule: Literal["layering"]
    layers: Items[int]
    windows: Items[Window]


class TorsosStep(_Step):
    rule: Literal["torsos"]
    bags: Items[Items[int]]
    parents: Items[int | None]
    labels: Items[int]
    premises: Items[int]


class PrivateStep(_Step):
    rule: Literal["private"]
    private: Items[int]
    premise: int


class SubgraphStep(_Step):
    rule: Literal["subgraph"]
    edges: Items[Edge]
    premise: int


Step = Annotated[
    DistinctStep
    | ComponentsStep
    | SkeletonStep
    | PartitionStep
    | LayeringStep
    | TorsosStep
    | PrivateStep
    | SubgraphStep,
    Field(discriminator="rule"),
]
