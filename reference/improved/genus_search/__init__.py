"""A seeded search for an embedding of low Euler genus. It claims no minimality.

`search` splits the graph into blocks. For each that is not planar, `short_faces` guesses the faces
and `descent` moves edges to where they make more.
"""
