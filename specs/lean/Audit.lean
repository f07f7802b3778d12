import Lean

/-!
`lean --run Audit.lean MODULE...` prints the axioms of each theorem in the compiled modules. It
exits with 1 if a proof has a gap, or if a function may run otherwise than it is defined.

An unfinished proof and a proof by native evaluation both show up as axioms.
-/

open Lean

def permitted := [``propext, ``Classical.choice, ``Quot.sound]

/-- Lean compiles a recursive definition from a copy with this suffix, which has no proof of
termination. The definition itself has one. -/
def isCompiledCopy (env : Environment) (name : Name) : Bool :=
  (Compiler.isUnsafeRecName? name).any fun original => env.find? original matches some (.defnInfo _)

def faults (env : Environment) (info : ConstantInfo) (axioms : List Name) (written : Bool) :
    List String :=
  let generated := !written && isCompiledCopy env info.name
  let found := [
    (info.isUnsafe && !generated, "is unsafe"),
    (info.isPartial && !generated || info matches .opaqueInfo _, "is partial or opaque"),
    ((Compiler.getImplementedBy? env info.name).isSome, "is implemented by another function"),
    (isExtern env info.name, "is implemented outside Lean")]
  (found.filter (·.1)).map (·.2) ++
    (axioms.filter (· ∉ permitted)).map (s!"rests on the axiom {·}")

def audit (modules : List Name) : CoreM UInt32 := do
  let env ← getEnv
  let mut theorems := 0
  let mut failures := 0
  for (module, data) in env.header.moduleNames.zip env.header.moduleData do
    unless module ∈ modules do continue
    for info in data.constants do
      let name := privateToUserName info.name
      let axioms := (← collectAxioms info.name).toList
      let written := (declRangeExt.find? (level := .server) env info.name).isSome
      if info matches .thmInfo _ && written && !env.isProjectionFn info.name then
        theorems := theorems + 1
        IO.println s!"{name}: {axioms}"
      for fault in faults env info axioms written do
        failures := failures + 1
        IO.eprintln s!"error: {module}: {name} {fault}"
  IO.println s!"{theorems} theorems, {failures} faults"
  return if failures == 0 && theorems > 0 then 0 else 1

unsafe def main (arguments : List String) : IO UInt32 := do
  let modules := arguments.map String.toName
  initSearchPath (← findSysroot)
  enableInitializersExecution
  let env ← importModules (modules.map ({ module := · })).toArray {} (loadExts := true)
  (·.1) <$> (audit modules).toIO { fileName := "", fileMap := default, maxHeartbeats := 0 } { env }
