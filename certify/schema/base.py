"""What the models of certificates and of steps share."""

from pydantic import BaseModel, ConfigDict


class StrictModel(BaseModel):
    model_config = ConfigDict(strict=True, extra="forbid", frozen=True)


class DistanceWitness(StrictModel):
    vertices: list[int]
    values: list[int]
    parts: list[int]
