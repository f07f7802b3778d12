"""The audit of the Lean proofs finds each way around them."""

import os
import shutil
import subprocess

import pytest

from tests.locations import ROOT

pytestmark = pytest.mark.skipif(not shutil.which("lean"), reason="needs Lean on PATH")

FAULTY = """
def halve (n : Nat) : Nat := if n < 2 then 0 else halve (n - 2) + 1
theorem honest (p : Prop) : p ∨ ¬p := Classical.em p
theorem unfinished : 1 = 2 := sorry
theorem inherits : 2 = 1 := unfinished.symm
axiom assumed : False
theorem evaluated : 2 + 2 = 4 := by native_decide
partial def endless (n : Nat) : Nat := endless (n + 1)
unsafe def risky : Nat := 0
@[implemented_by halve] def replaced (n : Nat) : Nat := n
@[extern "abs"] def foreign (n : UInt32) : UInt32 := n
"""  # noqa: RUF001


def test_the_audit_names_each_fault_and_nothing_else(tmp_path):
    shutil.copy(ROOT / "specs/lean/lean-toolchain", tmp_path)
    (tmp_path / "Faulty.lean").write_text(FAULTY, encoding="utf-8")
    options = {"cwd": tmp_path, "capture_output": True, "encoding": "utf-8"}
    subprocess.run(["lean", "-o", "Faulty.olean", "Faulty.lean"], check=True, **options)
    audit = subprocess.run(
        ["lean", "--run", ROOT / "specs/lean/Audit.lean", "Faulty"],
        env=os.environ | {"LEAN_PATH": str(tmp_path)},
        check=False,
        **options,
    )
    assert audit.returncode == 1
    assert "honest: [propext, Classical.choice, Quot.sound]" in audit.stdout
    named = {line.split()[2].split(".")[0] for line in audit.stderr.splitlines()}
    assert named == {
        *("unfinished", "inherits", "assumed", "evaluated"),
        *("endless", "risky", "replaced", "foreign"),
    }
