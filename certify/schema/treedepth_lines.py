"""The lines of a proof that no treedepth forest is shallower."""

from typing import Annotated, Literal

from pydantic import Field

from certify.schema.base import Items, StrictModel


class _Line(StrictModel):
    rule: str
    vertices: Items[int]
    bound: int


class DegreeLine(_Line):
    rule: Literal["degree"]


class RootsLine(_Line):
    rule: Literal["roots"]
    premises: Items[int]
    excuses: Items[Annotated[Items[int], Field(min_length=3, max_length=3)]]


class SeparatorsLine(_Line):
    rule: Literal["separators"]
    pivot: int
    blocks: Items[Items[int]]
    premises: Items[int | None]


TreedepthLine = Annotated[DegreeLine | RootsLine | SeparatorsLine, Field(discriminator="rule")]
