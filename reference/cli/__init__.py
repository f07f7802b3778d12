"""The `centered` command."""
