"""Pieces of messages."""


def excerpt(text: str) -> str:
    """Quote a piece of the input, cut to fit a message."""
    return repr(text if len(text) <= 40 else text[:40] + "...")


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}" if count == 1 else f"{count} {noun}s"


def printable(text: str) -> str:
    """Escape what a terminal would act on. Names come from files that anyone may have written."""
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)
