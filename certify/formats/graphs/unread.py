"""Formats that are known but not read, so that a refusal can name them."""

import re

from certify.formats.errors import InputError
from certify.formats.text import Binary, Text

# These would pass for edge lists and give a wrong graph, so they are looked for first.
MISLEADING = {
    "a DIMACS shortest-path or flow problem": r"p\s+(sp|max|min)\s+\d+\s+\d+$",
    "digraph6": r">>digraph6<<|&[?-~]+$",
    "a Git LFS pointer": r"version \w+://git-lfs",
    "a PLY mesh": r"ply$",
    "a tree decomposition": r"s\s+td\s+\d+\s+\d+\s+\d+$",
    "dreadnaut's compact input": r";n\d+d?g[\d ;]*\.?$",
    "networkx's drawing in text": r"[╟╙╎]── |\+-- ",
}
# The rest only explain why reading failed.
_BINARY = {
    "a Python pickle": rb"\x80[\x02-\x05][\x95c}(\]]|c(copy_?reg|networkx|igraph)\S*\n\w+\n",
    "a NumPy or SciPy .npz archive": rb"PK\x03\x04.{26}\w+\.npy",
    "a zip archive, such as a spreadsheet or a Gephi project": rb"PK(\x03\x04|\x05\x06)",
    "a NumPy .npy array": rb"\x93NUMPY",
    "a MATLAB .mat file": rb"MATLAB \d\.\d MAT-file|[\0-\x35]\0\0\0.{8}[\0\1]\0\0\0.\0\0\0\w+\0",
    "HDF5": rb"\x89HDF",
    "a Parquet or Arrow table": rb"PAR1\x15|ARROW1\0",
    "an SQLite database": rb"SQLite format 3",
    "an Excel .xls workbook": rb"\xd0\xcf\x11\xe0",
    "an R data file": rb"RD[AX]\d\n|X\n\0\0\0",
    "graph-tool's binary format": rb"\xe2\x9b\xbe gt",
    "a tar archive": rb".{257}ustar",
    "a zstd, lz4 or 7z archive": rb"\x28\xb5\x2f\xfd|\x04\x22\x4d\x18|7z\xbc\xaf",
    "a file that was compressed twice": rb"\x1f\x8b|\xfd7zXZ|BZh\d1AY",
    "a picture or a PDF": rb"\x89PNG|\xff\xd8\xff|GIF8|%PDF-",
    "plantri's edge_code": rb">>edge_code",
}
_TEXT = {
    "an SVG picture": r"(?s)\s*<.{0,1000}?(?<=<)svg\b",
    "an HTML page": r"(?i)\s*<(!doctype )?html",
    "XGMML": r"(?s)\s*<.{0,1000}?XGMML",
    "GXL": r"(?s)\s*<.{0,1000}?(?<=<)gxl\b",
    "a Markdown code block": r"\s*```",
    "a LaTeX picture": r"\s*\\(documentclass|begin\{)",
    "dreadnaut's input": r"\s*(!.*\s*)?n=\d+\s*(\$=\d+\s*)?d?g",
    "incremental sparse6": r"(:[?-~]+\n)?;[?-~]*\n",
    "Magma code": r"\s*\w+ := ((Di)?[Gg]raph<|Matrix\(\d+,\[)",
    "a Maple matrix": r"\s*\w+ := Matrix\(",
    "GAP code for GRAPE": r"\s*(graphs := \[\s*)?rec\( ?isGraph",
    "TSPLIB's HCP format": r"\s*NAME ?:.*\n(COMMENT.*\n)*TYPE ?:",
    "the summary of listg -s": r"\s*Graph \d+ has \d+ vertices",
    "the text output of nauty's multig, vcolg or directg": r"\d+ \d+( +\d+){4,}\n*\Z",
    "a Harwell-Boeing matrix": r".*\n[ \d]+\n[RCPIrcpi][SUHZRsuhzr][AEae] ",
    "Tulip's TLP": r"\s*\(tlp ",
    "GUESS's GDF": r"\s*nodedef>",
    "UCINET's DL": r"(?i)\s*dl[\s,]+n\s*=",
    "Netdraw's VNA": r"(?i)\s*\*node data",
}


def refusal(name: str, source: str, line: int | None = 1) -> InputError:
    return InputError(f"looks like {name}, which is none of the graph formats", source, line)


def refusal_by_name(binary: Binary) -> InputError | None:
    """For a file that no reader took."""
    for name, opening in _BINARY.items():
        if re.match(opening, binary.data[:1000], re.DOTALL):
            return refusal(name, binary.source, None)
    try:
        text = binary.text(lenient=True)
    except InputError:
        return None
    opening_text = text.content[:2000]
    known = next((name for name, form in _TEXT.items() if re.match(form, opening_text)), None)
    known = known or ("networkx's p2g" if _is_p2g(text) else None)
    return refusal(known, binary.source) if known else None


def _is_p2g(text: Text) -> bool:
    """A name, the counts, and two lines for each vertex: its name, and its neighbors."""
    counts = re.match(r"(?!p |[#%]).*\n([1-9]\d{0,8}) \d+\n.+\n(\d+ )*+\n", text.content)
    return counts is not None and text.content.count("\n") == 2 + 2 * int(counts[1])
