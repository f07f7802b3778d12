"""A p-centered coloring of any graph with few colors, by first fit and local search."""

from reference.improved.greedy.first_fit import color_greedily
from reference.improved.greedy.search import color_greedy

__all__ = ["color_greedily", "color_greedy"]
