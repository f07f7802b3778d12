"""Bounds on the facts of an answer."""

from collections.abc import Mapping

from certify.core.outcome import Rejection

_NOUNS = {
    "euler_genus": "Euler genus",
    "omitted": "number of omitted vertices",
    "exceptional": "number of exceptional parts",
    "cut_graphs": "number of cut-graphs",
    "p": "value of p",
    "every_p": "value of every_p",
    "found": "value of found",
    "orientable": "value of orientable",
}


def check_bounds(bounds: Mapping[str, int], facts: Mapping[str, int]) -> list[str]:
    """Check the bounds that were asked for, and give each in words."""
    kept = []
    for fact, most in bounds.items():
        if facts[fact] > most:
            rule = f"bound.{fact.removeprefix('euler_').replace('_', '-')}"
            reason = f"the {_noun(fact)} is {int(facts[fact])}, above the bound of {most}"
            raise Rejection(rule, reason)
        kept.append(f"the {_noun(fact)} is within the bound of {most}")
    return kept


def notes_on_bounds(bounds: Mapping[str, int], caveats: Mapping[str, str]) -> list[str]:
    return [
        f"the bound on the {_noun(fact)} holds only {caveats[fact]}"
        for fact in bounds
        if fact in caveats
    ]


def _noun(fact: str) -> str:
    words = fact.replace("_", " ")
    return _NOUNS.get(fact, f"number of {words}" if fact.endswith("s") else words)
