"""The kinds of certificate."""

from typing import Annotated, Literal

from pydantic import Field, field_validator

from certify.schema.base import DistanceWitness, StrictModel
from certify.schema.steps import Step

FORMAT = 1


class _Certificate(StrictModel):
    format: int  # not Literal[1], which lets true and 1.0 through
    kind: str
    vertices: list[str]

    @field_validator("format")
    @classmethod
    def _known_format(cls, version: int) -> int:
        if version != FORMAT:
            raise ValueError(f"this release reads format {FORMAT} only")
        return version


class CenteredColoringCertificate(_Certificate):
    kind: Literal["centered-coloring"]
    p: int = Field(ge=1)
    colors: list[int]
    derivation: list[Step] | None = None


class QuotientDecomposition(StrictModel):
    bags: list[list[int]]
    parents: list[int | None]


class GeodesicPartitionCertificate(_Certificate):
    kind: Literal["geodesic-partition"]
    parts: list[list[int]]
    exceptional: list[int]
    witnesses: list[DistanceWitness]
    decomposition: QuotientDecomposition


class TreeDecompositionCertificate(_Certificate):
    kind: Literal["tree-decomposition"]
    bags: list[list[int]]
    parents: list[int | None]


Certificate = Annotated[
    CenteredColoringCertificate | GeodesicPartitionCertificate | TreeDecompositionCertificate,
    Field(discriminator="kind"),
]
