"""The `certify` command, and the conventions that `centered` shares with it."""
