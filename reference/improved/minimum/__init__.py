"""The least number of colors of a p-centered coloring.

Vertices and colors count from 0 here, and a set of vertices is an integer with a bit for each.
"""
