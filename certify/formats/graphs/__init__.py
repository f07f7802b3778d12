"""Files that hold a graph. See docs/formats.md."""
