"""Subgraph isomorphism: `methods` chooses between Theorem 5 and its scheme without needless work.

`pruned` colors the host, `color_sets` finds the colors and vertices that could hold the pattern,
and `recursion` decides those on their treedepth forest. Vertices are integers throughout.
"""
