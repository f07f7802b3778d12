import Verified.Kinds.CenteredColoring.Layering
import Verified.Kinds.CenteredColoring.Partition
import Verified.Kinds.CenteredColoring.SimpleRules
import Verified.Kinds.CenteredColoring.Torsos

/-! The steps of a derivation, and the table of their rules. -/

namespace Verified.CenteredColoring

inductive Rule
  | distinct
  | components (parts : Array (Array Nat)) (premises : Array Nat)
  | skeleton (decomposition : TreeDecomposition.Certificate)
  | partition (parts : Array (Array Nat)) (layers : Option (Array Int)) (premise : Nat)
  | layering (layers : Array Int) (windows : Array Window)
  | torsos (decomposition : TreeDecomposition.Certificate) (labels : Array Int)
      (premises : Array Nat)
  | «private» (listed : Array Nat) (premise : Nat)
  | subgraph (edges : Array (Nat × Nat)) (premise : Nat)

structure Step where
  vertices : Array Nat
  colors : Array Int
  rule : Rule

/-- Takes a field that the claim does not rest on, whatever it holds. -/
def passOver (key : String) : Fields Unit := do let _ : Option Json ← optionalField key

instance : Decode Window := .object do
  return ⟨← field "first", ← field "last", ← optionalField "root", ← field "premise"⟩

def Rule.fields : String → Fields Rule
  | "distinct" => return .distinct
  | "components" => return .components (← field "parts") (← field "premises")
  | "skeleton" => return .skeleton (← TreeDecomposition.fields)
  | "partition" => do
    passOver "witnesses"
    passOver "surface"
    return .partition (← field "parts") (← optionalField "layers") (← field "premise")
  | "layering" => return .layering (← field "layers") (← field "windows")
  | "torsos" => return .torsos (← TreeDecomposition.fields) (← field "labels") (← field "premises")
  | "private" => return .private (← field "private") (← field "premise")
  | "subgraph" => return .subgraph (← field "edges") (← field "premise")
  | other => throw s!"the rule {other.quote} is unknown"

instance : Decode Step := .object do
  return ⟨← field "vertices", ← field "colors", ← Rule.fields (← field "rule")⟩

def Rule.premises : Rule → Array Nat
  | .distinct | .skeleton _ => #[]
  | .components _ premises | .torsos _ _ premises => premises
  | .partition _ _ premise | .private _ premise | .subgraph _ premise => #[premise]
  | .layering _ windows => windows.map (·.premise)

/-- `place` turns the certificate's number of a vertex into the step's. -/
def Rule.check (goal : Goal) (place : Nat → Nat) : Rule → Check Citations
  | .distinct => checkDistinct goal
  | .components parts premises => checkComponents goal (parts.map (·.map place)) premises
  | .skeleton c => checkSkeleton goal { c with bags := c.bags.map (·.map place) }
  | .partition parts layers premise => checkPartition goal (parts.map (·.map place)) layers premise
  | .layering layers windows =>
    checkLayering goal layers (windows.map fun w => { w with root := w.root.map place })
  | .torsos c labels premises =>
    checkTorsos goal { c with bags := c.bags.map (·.map place) } labels premises
  | .private listed premise => checkPrivate goal (listed.map place) premise
  | .subgraph edges premise => checkSubgraph goal (edges.map (.map place place)) premise

theorem Rule.check_sound {goal place citations} {rule : Rule}
    (h : rule.check goal place = .ok citations) (met : citations.Met goal) : goal.Holds :=
  match rule with
  | .distinct => checkDistinct_sound h
  | .components .. => checkComponents_sound h met
  | .skeleton .. => checkSkeleton_sound h
  | .partition .. => checkPartition_sound h met
  | .layering .. => checkLayering_sound h met
  | .torsos .. => checkTorsos_sound h met
  | .private .. => checkPrivate_sound h met
  | .subgraph .. => checkSubgraph_sound h met

end Verified.CenteredColoring
