"""Sets of small numbers, kept as the bits of an integer."""


def bits(members: int) -> list[int]:
    """Its members, the highest first."""
    found = []
    while members:
        found.append(vertex := members.bit_length() - 1)
        members ^= 1 << vertex
    return found
