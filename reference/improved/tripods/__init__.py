"""Partitions of planar graphs into vertical paths of one BFS forest, in time O(n log n).

Tripods are due to Dujmovic, Joret, Micek, Morin, Ueckerdt and Wood, and single paths with width 6
to Ueckerdt, Wood and Yi. Sperner's triangle is found in the cotree, as by Bose, Morin and Odak.
Vertices are 0, 1, ... here, and the tables are flat arrays, which a million vertices fit into.
"""
