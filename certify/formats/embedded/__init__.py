"""Files that hold a graph with its surface: meshes and rotation codes. See docs/formats.md."""
