import Std.Sat.CNF.Dimacs
import Verified.Kinds.MinimumColoring.Refutation

/-! Runs cadical. Nothing here is trusted. -/

namespace Verified.MinimumColoring

def solverSeconds := 600

def proofBytes := 2 ^ 29

/-- Lean's own cadical comes before one on the PATH, which may be too old to write LRAT. -/
def findSolver : IO String := do
  let beside := (← IO.appDir) / "cadical"
  if ← beside.pathExists then return beside.toString
  if let .ok root ← (IO.Process.run { cmd := "lean", args := #["--print-prefix"] }).toBaseIO then
    let bundled := System.FilePath.mk root.trimAscii.toString / "bin" / "cadical"
    if ← bundled.pathExists then return bundled.toString
  return "cadical"

/-- Gives an LRAT proof, or `satisfiable`. -/
def solve (cnf : Std.Sat.CNF Nat) : IO ByteArray := IO.FS.withTempDir fun folder => do
  let formula := folder / "formula.cnf"
  let proof := folder / "proof.lrat"
  IO.FS.writeFile formula cnf.dimacs
  let cmd ← findSolver
  let args := #["--lrat", "--quiet", "-n", "-t", toString solverSeconds, formula.toString,
    proof.toString]
  match (← (IO.Process.output { cmd, args }).toBaseIO).toOption.map (·.exitCode.toNat) with
  | some 10 => return satisfiable
  | some 20 =>
    if (← proof.metadata).byteSize.toNat > proofBytes then
      throw (.userError s!"the proof from cadical has more than {proofBytes} bytes")
    IO.FS.readBinFile proof
  | some 0 => throw (.userError s!"cadical gave no answer within {solverSeconds} seconds")
  | _ => throw (.userError (s!"{cmd} is missing, failed or is too old to write LRAT; " ++
      "put the cadical that comes with Lean beside this program"))

end Verified.MinimumColoring
