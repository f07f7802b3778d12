"""The rules of a derivation, one to a file. docs/rules.md proves each of them sound."""
