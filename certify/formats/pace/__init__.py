"""The formats of the PACE challenges. See docs/pace.md."""
