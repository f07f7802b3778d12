"""The paper's constructions, one to a module. docs/paper.md lists them in the paper's order."""
