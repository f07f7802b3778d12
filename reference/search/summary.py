"""What a search reports."""

from dataclasses import dataclass, field
from pathlib import Path

from certify.formats.wording import counted


@dataclass(frozen=True, kw_only=True)
class SearchSummary:
    """`graphs` = `skipped` + `settled` + `undecided`, and `settled` includes the counterexamples.

    It is true only if the whole input was read, and every graph of the class satisfies the claim.
    """

    graphs: int
    skipped: int
    settled: int
    counterexamples: int
    undecided: int
    histogram: dict[int, int]
    complete: bool
    folder: Path
    notes: list[str]
    has_claim: bool = field(repr=False)  # a histogram alone has none

    def __bool__(self) -> bool:
        return self.complete and not self.counterexamples and not self.undecided

    def __str__(self) -> str:
        found = counted(self.counterexamples, "counterexample")
        if not self.counterexamples:
            found = "no counterexample" + " among those settled" * bool(self.undecided)
        verdict = f"; {found}" * self.has_claim
        skipped = f"{self.skipped} outside the class, " if self.skipped else ""
        return (
            f"{counted(self.graphs, 'graph')} read{'' if self.complete else ' before stopping'}: "
            f"{skipped}{self.settled} settled, {self.undecided} undecided{verdict}"
            + f"; saved in {self.folder}"
            * bool(self.counterexamples or self.undecided)
        )
