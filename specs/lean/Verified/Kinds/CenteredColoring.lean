import Verified.Kind
import Verified.Kinds.CenteredColoring.Search

namespace Verified.CenteredColoring

structure Certificate where
  p : Nat
  colors : Array Int

def fields : Fields Certificate := do
  let _ : Option Json ← optionalField "structure"  -- The claim does not rest on it.
  if (← optionalField "derivation" : Option Json).isSome then throw "derivations are not covered"
  return { p := ← atLeast 1 "p", colors := ← field "colors" }

structure Figures where
  p : Nat
  colors : Nat

def Claim (G : Graph) (c : Certificate) (figures : Figures) : Prop :=
  G.Centered figures.p (c.colors.getD · 0) ∧ G.ColorsAtMost (c.colors.getD · 0) figures.colors

def check (g : ArrayGraph) (c : Certificate) : Check Figures := do
  checkBare g c.p c.colors
  return { p := c.p, colors := countColors c.colors }

theorem check_sound {g c figures} (h : check g c = .ok figures) : Claim g.toGraph c figures := by
  simp only [check, bind_ok, pure_ok] at h
  obtain ⟨_, searched, rfl⟩ := h
  have ⟨size, centered⟩ := checkBare_sound searched
  exact ⟨centered, colorsAtMost_countColors (by simp [size])⟩

def kind : Kind where
  name := "centered-coloring"
  Certificate
  Figures
  fields
  check g c _ := check g c
  Claim
  sound := check_sound
  sentence f := s!"a {f.p}-centered coloring with {f.colors} colors"
  facts f := [("p", toString f.p), ("colors", toString f.colors)]

end Verified.CenteredColoring
