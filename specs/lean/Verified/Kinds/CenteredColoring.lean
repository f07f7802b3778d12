import Verified.Kinds.CenteredColoring.Derivation
import Verified.Kinds.CenteredColoring.Search

namespace Verified.CenteredColoring

structure Certificate where
  p : Nat
  colors : Array Int
  derivation : Option (Array Step)
  /-- What was parsed. Only `kind.hint` looks at it. -/
  source : List (String × Json) := []

def fields : Fields Certificate := do
  let source ← get
  passOver "structure"
  return ⟨← atLeast 1 "p", ← field "colors", ← optionalField "derivation", source⟩

structure Figures where
  p : Nat
  colors : Nat

structure Claim (G : Graph) (c : Certificate) (figures : Figures) : Prop where
  p : figures.p = c.p
  centered : G.Centered c.p (c.colors.getD · 0)
  colors : G.ColorsAtMost (c.colors.getD · 0) figures.colors

def checkCentered (g : ArrayGraph) (c : Certificate) : Check Unit :=
  match c.derivation with
  | some steps => checkDerivation g c.p c.colors steps
  | none => checkBare g c.p c.colors

def check (g : ArrayGraph) (c : Certificate) : Check Figures := do
  checkCentered g c
  return { p := c.p, colors := countColors c.colors }

theorem check_sound {g c figures} (h : check g c = .ok figures) : Claim g.toGraph c figures := by
  simp only [check, bind_ok, pure_ok] at h
  obtain ⟨_, checked, rfl⟩ := h
  have ⟨size, centered⟩ : c.colors.size = g.n ∧ g.toGraph.Centered c.p (c.colors.getD · 0) := by
    unfold checkCentered at checked
    split at checked
    · exact checkDerivation_sound checked
    · exact checkBare_sound checked
  exact ⟨rfl, centered, colorsAtMost_countColors (by simp [size])⟩

def kind : Kind where
  name := "centered-coloring"
  Certificate
  Figures
  fields
  -- Freeing the JSON would leave a hole beside each bag, and malloc then makes the check five
  -- times slower.
  hint _ c := do Runtime.forget c.source; return .empty
  check g c _ := check g c
  Claim
  sound := check_sound
  sentence f := s!"a {f.p}-centered coloring with {f.colors} colors"
  facts f := [("p", toString f.p), ("colors", toString f.colors)]

end Verified.CenteredColoring
