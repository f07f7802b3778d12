"""What other programs print as their answers. See docs/answers.md."""
