"""Theorem 5's scheme, without the work that cannot matter.

`search` colors the host, `color_sets` finds the colors and vertices that could hold the pattern,
and `recursion` decides those on their treedepth forest. Vertices are integers throughout.
"""
