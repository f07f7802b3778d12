"""Commands for `certify test` to call."""

import sys
from pathlib import Path

from tests.locations import EXAMPLES

PYTHON = [sys.executable, "-I", "-S"]
SOLVER = [*PYTHON, str(Path(__file__).with_name("solver.py"))]
EXAMPLE = [*PYTHON, str(EXAMPLES / "treedepth_solver.py")]
FOREST = "--kind treedepth-forest"
# Reads the header of a .gr, and prints the forest that is one path.
CHAIN = "read p problem n m; echo $n; i=0; while [ $i -lt $n ]; do echo $i; i=$((i + 1)); done"


def shell(script, *arguments):
    return ["sh", "-c", script, "sh", *arguments]
