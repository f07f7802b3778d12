import Verified.Basic.Geodesics
import Verified.Kinds.TreeDecomposition

namespace Verified.GeodesicPartition

structure Certificate where
  parts : Array (Array Nat)
  exceptional : Array Nat
  witnesses : Array Geodesics.Witness
  decomposition : TreeDecomposition.Certificate

def fields : Fields Certificate := return {
  parts := ← field "parts", exceptional := ← field "exceptional",
  witnesses := ← field "witnesses", decomposition := ← field "decomposition" }

structure Figures where
  parts : Nat
  exceptional : Nat
  width : Int

structure Claim (G : Graph) (c : Certificate) (figures : Figures) : Prop where
  partition : G.Partition (Parts.lists c.parts)
  geodesics : ∀ part ∈ Parts.lists c.parts, G.Geodesic part
  decomposition : TreeDecomposition.Claim
    ((G.quotient (Parts.lists c.parts)).induce (· ∉ c.exceptional)) c.decomposition figures.width
  counts : figures.parts = c.parts.size ∧ figures.exceptional = c.exceptional.size

def check (g : ArrayGraph) (c : Certificate) : Check Figures := do
  let count := c.parts.size
  let owner ← Parts.check g.n c.parts
  Geodesics.check g c.parts c.witnesses
  require (c.exceptional.all (· < count) && increasing (sorted c.exceptional))
    "geodesic-partition.exceptional"
  let exceptional := marks count c.exceptional
  let keep (i : Nat) := !exceptional[i]?.getD false
  require (c.decomposition.bags.all (·.all fun i => i < count && keep i)) "geodesic-partition.bags"
  let width ← TreeDecomposition.checkOn (Parts.quotient g count owner) keep c.decomposition
  return { parts := count, exceptional := c.exceptional.size, width }

theorem check_sound {g c figures} (h : check g c = .ok figures) : Claim g.toGraph c figures := by
  simp only [check, bind_ok, exists_unit, require_ok, pure_ok, Bool.and_eq_true] at h
  obtain ⟨owner, parts, geodesics, ⟨inside, -⟩, -, width, decomposition, rfl⟩ := h
  obtain ⟨disjoint, partition⟩ := Parts.check_sound parts
  refine ⟨partition, Geodesics.check_sound disjoint geodesics, ?_, rfl, rfl⟩
  have keep (i) :
      (!(marks c.parts.size c.exceptional)[i]?.getD false) = true ↔ i ∉ c.exceptional := by
    rw [Bool.not_eq_true', ← Bool.not_eq_true, marks_iff]
    exact not_congr
      (and_iff_right_of_imp fun mem => by simpa using Array.all_eq_true'.1 inside i mem)
  simpa only [keep, disjoint.toGraph_quotient] using TreeDecomposition.checkOn_sound decomposition

def kind : Kind where
  name := "geodesic-partition"
  Certificate
  Figures
  fields
  check g c _ := check g c
  Claim
  sound := check_sound
  sentence f := s!"a partition into {f.parts} geodesics; without {f.exceptional} of them, " ++
    s!"its quotient has treewidth at most {f.width}"
  facts f := [("parts", toString f.parts), ("geodesics", toString f.parts),
    ("exceptional", toString f.exceptional), ("width", toString f.width)]

end Verified.GeodesicPartition
