"""The verdicts of certify and td-validate on whole corpora. Exits 1 if they differ on a pair.

Usage: python -m tests.benchmarks.agreement TD_VALIDATE FOLDER...

Each .gr under a folder goes with the .td of its name: beside it, or under td/ in place of gr/.
"""

import argparse
import subprocess
import sys
from collections import Counter
from pathlib import Path

from certify import InputError, check
from tests.benchmarks.pace import binary


def pairs_in(folder):
    for graph in sorted(folder.rglob("*.gr")):
        parts = graph.relative_to(folder).with_suffix(".td").parts
        apart = folder.joinpath(*("td" if part == "gr" else part for part in parts))
        yield graph, next(filter(Path.is_file, (graph.with_suffix(".td"), apart)), None)


def our_verdict(graph, answer):
    """Whether it is valid, the message, and the notes."""
    try:
        report = check(graph, answer)
    except InputError as error:
        return False, str(error), []
    return report.verdict == "valid", report.message, report.notes


def compared(td_validate, folder):
    """Prints each pair on which the two differ, and gives the counts."""
    counts = Counter(dict.fromkeys(["pairs", "both accept", "both reject", "differ"], 0))
    for graph, answer in pairs_in(folder):
        if answer is None:
            counts["graphs without a .td"] += 1
            continue
        is_valid, message, notes = our_verdict(graph, answer)
        peer = subprocess.run([td_validate, graph, answer], capture_output=True, check=False)
        counts["pairs"] += 1
        if is_valid != (peer.returncode == 0):
            counts["differ"] += 1
            said = " ".join(peer.stderr.decode(errors="replace").split())
            print(f"{answer}\n  certify: {message}\n  td-validate: {said}")
        else:
            counts["both accept" if is_valid else "both reject"] += 1
        counts["with a repeat in a bag"] += any("repeated vertices" in note for note in notes)
    return counts


def main(arguments=None):
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("td_validate", type=binary)
    parser.add_argument("folders", type=Path, nargs="+")
    options = parser.parse_args(arguments)
    differences = 0
    for folder in options.folders:
        counts = compared(options.td_validate, folder)
        if not counts["pairs"]:
            parser.error(f"{folder} holds no .gr with a .td")
        print(f"{folder}: {', '.join(f'{count} {what}' for what, count in counts.items())}")
        differences += counts["differ"]
    return int(differences > 0)


if __name__ == "__main__":
    sys.exit(main())
