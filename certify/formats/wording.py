"""Pieces of messages."""

from collections.abc import Mapping


def excerpt(text: str) -> str:
    """Quote a piece of the input, cut to fit a message."""
    return repr(text if len(text) <= 40 else text[:40] + "...")


def counted(count: int, noun: str, plural: str | None = None) -> str:
    return f"{count} {noun}" if count == 1 else f"{count} {plural or noun + 's'}"


def printable(text: str) -> str:
    """Escape what a terminal would act on. Names come from files that anyone may have written."""
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)


def sidedness(facts: Mapping[str, int]) -> str:
    return "an orientable" if facts["orientable"] else "a non-orientable"


def embedding_in_words(facts: Mapping[str, int]) -> str:
    faces = counted(facts["faces"], "face")
    return f"{sidedness(facts)} embedding of Euler genus {facts['euler_genus']} with {faces}"
