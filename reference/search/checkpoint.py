"""The state of a search: its question, and the counts for a prefix of its input."""

from typing import Self

from pydantic import Field, field_validator, model_validator

from certify.schema.base import StrictModel

FORMAT = 1
KIND = "search-checkpoint"


class Question(StrictModel):
    """All that the counts depend on, but for the input and the time limit."""

    p: int | None = None
    max_colors: int | None = None
    histogram: bool = False
    predicate: str | None = None
    planar: bool = False
    outerplanar: bool = False
    min_degree: int | None = None
    max_degree: int | None = None


class Checkpoint(StrictModel):
    format: int
    kind: str = Field(pattern=f"^{KIND}$")
    question: Question
    graphs: int = Field(ge=0)  # the length of the prefix
    digest: str  # the SHA-256 of its codes
    complete: bool  # the input ended there
    skipped: int = Field(ge=0)
    holds: int = Field(ge=0)
    counterexamples: int = Field(ge=0)
    undecided: int = Field(ge=0)
    simplified: int = Field(ge=0)
    suspected: int = Field(ge=0)
    histogram: list[int]  # the number of graphs whose minimum is 0, 1, ...

    @field_validator("format")
    @classmethod
    def _known_format(cls, version: int) -> int:
        if version != FORMAT:
            raise ValueError(f"this release reads format {FORMAT} only")
        return version

    @model_validator(mode="after")
    def _adds_up(self) -> Self:
        settled = self.holds + self.counterexamples
        if self.skipped + settled + self.undecided != self.graphs:
            raise ValueError("the counts do not add up to the number of graphs")
        if sum(self.histogram) != settled * self.question.histogram:
            raise ValueError("the histogram does not add up to the number of graphs settled")
        return self
