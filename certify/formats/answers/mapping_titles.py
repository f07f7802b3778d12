"""Which graph the title of a mapping's column names."""

import re

PATTERN, HOST = "pattern", "host"

_WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])")
_NAMES = {
    PATTERN: re.compile("pattern.*|pat|query.*|subgraph.*|sub|motif.*|needle.*|small"),
    HOST: re.compile("host.*|target.*|image.*|data|haystack.*|big|large"),
}


def side_of(title: str) -> str | None:
    words = [word.lower() for word in _WORD.findall(title)]
    sides = [side for side, name in _NAMES.items() if any(map(name.fullmatch, words))]
    if not sides and "graph" in words:  # but a "pattern graph" is no host
        return HOST
    return sides[0] if len(sides) == 1 else None


def sides_in_comment(line: str) -> list[str]:
    """The graphs in the order in which a comment such as `# host -> pattern` names them."""
    sides = (side_of(word) for word in re.split(r"[\s,;:>]+", line) if word.lower() != "graph")
    return list(dict.fromkeys(filter(None, sides)))
