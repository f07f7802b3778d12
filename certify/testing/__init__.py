"""Assertions and Hypothesis strategies, for testing your own code against the checker.

The names below are the public interface; the submodules are not. See docs/testing.md.
"""

from certify.testing.assertions import assert_centered, assert_valid
from certify.testing.strategies import (
    clique_sums,
    partial_k_trees,
    planar_graphs,
    surface_graphs,
    triangulations,
)

__all__ = [
    "assert_centered",
    "assert_valid",
    "clique_sums",
    "partial_k_trees",
    "planar_graphs",
    "surface_graphs",
    "triangulations",
]
