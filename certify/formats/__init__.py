"""Readers and writers. docs/formats.md says what each accepts."""
