"""The public result of a check."""

from dataclasses import dataclass, field
from typing import Any

from certify.finding import Finding, Verdict


@dataclass(frozen=True, kw_only=True)
class Report:
    """True only if the verdict is "valid". docs/commands.md describes the fields."""

    verdict: Verdict
    kind: str
    message: str
    facts: dict[str, int] = field(default_factory=dict)
    decider: str | None = None
    rule: str | None = None
    step: int | None = None
    witness: dict[str, list[Any]] | None = None
    notes: list[str] = field(default_factory=list)
    read: dict[str, Any] | None = field(default=None, compare=False)

    def __bool__(self) -> bool:
        return bool(Finding(**vars(self)))

    def __str__(self) -> str:
        return str(Finding(**vars(self)))

    def to_dict(self) -> dict[str, Any]:
        """The object that `certify check --json` prints."""
        return Finding(**vars(self)).to_dict()
