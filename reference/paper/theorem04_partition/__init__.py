"""Theorem 4: a planar graph has a partition into geodesics whose quotient has treewidth <= 8.

`theorem` sets the stage and `recursion` is the proof's Claim 1, with the map pi of
`nearest_boundary`.
"""
