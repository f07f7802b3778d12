"""The kinds of certificate."""

from typing import Annotated, Literal

from pydantic import Field, TypeAdapter, field_validator

from certify.schema import surfaces
from certify.schema.base import DistanceWitness, Edge, Items, StrictModel
from certify.schema.steps import Step
from certify.schema.treedepth_lines import TreedepthLine

FORMAT = 1


class _Certificate(StrictModel):
    format: int  # not Literal[1], which lets true and 1.0 through
    kind: str
    vertices: Items[str]

    @field_validator("format")
    @classmethod
    def _known_format(cls, version: int) -> int:
        if version != FORMAT:
            raise ValueError(f"this release reads format {FORMAT} only")
        return version


class CenteredColoringCertificate(_Certificate):
    kind: Literal["centered-coloring"]
    p: int = Field(ge=1)
    colors: Items[int]
    derivation: Items[Step] | None = None
    structure: surfaces.Structure | None = None


class MinimumColoringCertificate(_Certificate):
    kind: Literal["minimum-coloring"]
    p: int = Field(ge=1)
    colors: Items[int]
    encoding: Literal["sets", "treedepth"]
    sets: Items[Items[int]]
    proof: Items[TreedepthLine] | None = None


class QuotientDecomposition(StrictModel):
    bags: Items[Items[int]]
    parents: Items[int | None]


class GeodesicPartitionCertificate(_Certificate):
    kind: Literal["geodesic-partition"]
    parts: Items[Items[int]]
    exceptional: Items[int]
    witnesses: Items[DistanceWitness]
    decomposition: QuotientDecomposition


class LayeredPartitionCertificate(_Certificate):
    kind: Literal["layered-partition"]
    parts: Items[Items[int]]
    layers: Items[int]
    decomposition: QuotientDecomposition


class TreeDecompositionCertificate(_Certificate):
    kind: Literal["tree-decomposition"]
    bags: Items[Items[int]]
    parents: Items[int | None]


class TreewidthLine(StrictModel):
    held: Items[int]
    link: Items[int]
    cases: Items[int]


class TreewidthProof(StrictModel):
    bound: int
    branch_sets: Items[Items[int]]
    lines: Items[TreewidthLine]


class MinimumTreewidthCertificate(_Certificate):
    kind: Literal["minimum-treewidth"]
    bags: Items[Items[int]]
    parents: Items[int | None]
    proof: TreewidthProof


class SurfaceEmbeddingCertificate(surfaces.EmbeddingStructure, _Certificate):
    kind: Literal["surface-embedding"]


class NearEmbeddingCertificate(surfaces.NearEmbeddingStructure, _Certificate):
    kind: Literal["near-embedding"]


class MinorStructureCertificate(surfaces.MinorStructure, _Certificate):
    kind: Literal["minor-structure"]


class CutGraphCertificate(_Certificate):
    kind: Literal["cut-graph"]
    edges: Items[Edge]
    geodesics: Items[Items[int]]
    witnesses: Items[DistanceWitness]
    embedding: surfaces.Embedding


class TreedepthForestCertificate(_Certificate):
    kind: Literal["treedepth-forest"]
    parents: Items[int | None]
    omitted: Items[int] | None = None


class MinimumTreedepthCertificate(_Certificate):
    kind: Literal["minimum-treedepth"]
    parents: Items[int | None]
    proof: Items[TreedepthLine]


class Pattern(StrictModel):
    vertices: Items[str]
    edges: Items[Edge]


class SubgraphEmbeddingCertificate(_Certificate):
    kind: Literal["subgraph-embedding"]
    pattern: Pattern
    mapping: Items[int] | None  # no default: null is the claim that there is no copy


class MinorModelCertificate(_Certificate):
    kind: Literal["minor-model"]
    pattern: Pattern
    branch_sets: Items[Items[int]]


# The kinds whose checks need each vertex's neighbors, and not just the edges.
AdjacencyCertificate = (
    CenteredColoringCertificate
    | GeodesicPartitionCertificate
    | TreeDecompositionCertificate
    | MinimumTreewidthCertificate
    | SurfaceEmbeddingCertificate
    | CutGraphCertificate
    | NearEmbeddingCertificate
    | MinorStructureCertificate
    | TreedepthForestCertificate
    | SubgraphEmbeddingCertificate
    | MinimumColoringCertificate
    | MinimumTreedepthCertificate
    | MinorModelCertificate
)
Certificate = Annotated[
    AdjacencyCertificate | LayeredPartitionCertificate, Field(discriminator="kind")
]
ADAPTER: TypeAdapter[Certificate] = TypeAdapter(Certificate)
