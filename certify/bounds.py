"""Bounds on the facts of an answer."""

from collections.abc import Mapping

from certify.core.outcome import Rejection

_NOUNS = {
    "colors": "number of colors",
    "layered_width": "layered width",
    "euler_genus": "Euler genus",
}


def check_bounds(bounds: Mapping[str, int], facts: Mapping[str, int]) -> list[str]:
    """Check the bounds that were asked for, and give each in words."""
    kept = []
    for fact, most in bounds.items():
        noun, rule = _NOUNS.get(fact, fact), fact.removeprefix("euler_").replace("_", "-")
        if facts[fact] > most:
            reason = f"the {noun} is {facts[fact]}, above the bound of {most}"
            raise Rejection(f"bound.{rule}", reason)
        kept.append(f"the {noun} is within the bound of {most}")
    return kept
