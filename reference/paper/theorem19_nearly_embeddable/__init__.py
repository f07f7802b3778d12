"""Theorem 19: nearly embeddable graphs.

`theorem` sets the apices aside and completes the graph G-hat, `windows` is the proof's Claim 1,
and `small_radius` is the rest of the proof.
"""
