import Verified.Basic.BranchSets
import Verified.Basic.Subsets
import Verified.Kinds.MinimumTreewidth.Rules
import Verified.Kinds.TreeDecomposition

namespace Verified.MinimumTreewidth

/-- No bag of a decomposition narrower than the bound has all of `held`. -/
structure Line where
  held : Array Nat
  link : Array Nat
  cases : Array Nat

instance : Decode Line := .object do
  return { held := ← field "held", link := ← field "link", cases := ← field "cases" }

structure Proof where
  bound : Int
  branchSets : Array (Array Nat)
  lines : Array Line

instance : Decode Proof := .object do
  return { bound := ← field "bound", branchSets := ← field "branch_sets", lines := ← field "lines" }

structure Certificate where
  decomposition : TreeDecomposition.Certificate
  proof : Proof

def fields : Fields Certificate :=
  return { decomposition := ← TreeDecomposition.fields, proof := ← field "proof" }

def Claim (G : Graph) (c : Certificate) (width : Int) : Prop :=
  TreeDecomposition.Claim G c.decomposition width ∧ G.TreewidthAtLeast width

def checkLine (neighbors : Neighbors) (bound : Int) (lines : Array Line) (index : Nat)
    (inside : index < lines.size) : Check Unit := do
  let line := lines[index]
  let both := line.held ++ line.link
  require (both.all (· < neighbors.lists.size)) "minimum-treewidth.vertices"
  require ((ascending both).size == both.size) "minimum-treewidth.repeats"
  let link := Subset.of line.link
  require (neighbors.connected link) "minimum-treewidth.connected"
  require (line.held.all fun u => 0 < (neighbors.within link u).size) "minimum-treewidth.adjacent"
  if line.cases.isEmpty && bound ≤ line.held.size then return
  require (line.cases.size == line.link.size) "minimum-treewidth.case-count"
  let held := Subset.of line.held
  forEach line.link.size fun i _ => do
    let case := line.cases.getD i 0
    require (case < index) "minimum-treewidth.earlier"
    require (lines[case]?.all (·.held.all fun u => u == line.link[i] || held.has u))
      "minimum-treewidth.case"

variable {g : ArrayGraph} {bound width : Int} {lines : Array Line}

theorem checkLine_sound {D : g.toGraph.TreeDecomposition} (narrow : D.WidthAtMost width)
    (lt : width < bound) (all : ∀ i h, checkLine g.neighbors bound lines i h = .ok ()) (index : Nat)
    (inside : index < lines.size) :
    (∃ v, g.toGraph.V v) ∧ ¬ D.Holds lines[index].held.toList := by
  induction index using Nat.strongRecOn with
  | ind index ih =>
    have h := all index inside
    simp only [checkLine, bind_ok, exists_unit, require_ok, beq_iff_eq] at h
    generalize lines[index] = line at h
    obtain ⟨-, distinct, connected, adjacent, h⟩ := h
    have connected := Neighbors.connected_sound connected
    refine ⟨connected.nonempty.imp fun _ => connected.mem, fun holds => ?_⟩
    obtain ⟨v, hv, holds⟩ := holds.extend connected fun u hu =>
      (Array.exists_mem_of_size_pos (of_decide_eq_true
        (Array.all_eq_true'.1 adjacent u (Array.mem_toList_iff.1 hu)))).imp
        fun _ => Neighbors.mem_within.1
    split at h
    next full =>
      have nodup := nodup_of_size_ascending distinct
      rw [Array.toList_append, List.nodup_append] at nodup
      have := holds.length_le narrow
        (List.nodup_cons.2 ⟨fun mem => nodup.2.2 v mem v (by simpa using hv) rfl, nodup.1⟩)
      simp at full this
      omega
    next =>
      simp only [bind_ok, exists_unit, require_ok, forEach_ok, decide_eq_true_eq] at h
      obtain ⟨i, hi, rfl⟩ := Array.getElem_of_mem hv
      obtain ⟨earlier, sub⟩ := h.2 i hi
      have exists_case := Nat.lt_trans earlier inside
      simp only [Array.getElem?_eq_getElem exists_case, Option.all_some, Array.all_eq_true',
        Bool.or_eq_true, beq_iff_eq, Subset.has_of] at sub
      exact (ih _ earlier exists_case).2 (holds.imp fun _ h =>
        ⟨h.1, fun u hu => h.2 (by simpa using sub u (Array.mem_toList_iff.1 hu))⟩)

def checkLines (g : ArrayGraph) (bound : Int) (lines : Array Line) : Check Unit := do
  let neighbors := g.neighbors
  forEach lines.size (checkLine neighbors bound lines)
  if h : 0 < lines.size then require lines[lines.size - 1].held.isEmpty "minimum-treewidth.last"
  else
    require (bound < 0 || 0 < g.n && g.n.all fun v _ => bound ≤ neighbors.degree v)
      "minimum-treewidth.degree"

theorem checkLines_sound (h : checkLines g bound lines = .ok ()) :
    g.toGraph.TreewidthAtLeast bound := by
  simp only [checkLines, bind_ok, exists_unit, forEach_ok] at h
  obtain ⟨all, h⟩ := h
  refine fun width ⟨D, narrow⟩ => Int.not_lt.1 fun lt => ?_
  split at h
  · obtain ⟨⟨v, hv⟩, never⟩ := checkLine_sound narrow lt all (lines.size - 1) (by omega)
    rw [Array.isEmpty_iff.1 (require_ok.1 h)] at never
    exact never ((D.connected hv).nonempty.imp fun _ h => ⟨h.1, List.nil_subset _⟩)
  · simp only [require_ok, Bool.or_eq_true, Bool.and_eq_true, all_below, decide_eq_true_eq] at h
    obtain ⟨nonempty, degrees⟩ := h.resolve_left (by have := narrow.1; omega)
    obtain ⟨v, t, hv, node, mem, around⟩ := D.exists_leaf ⟨0, nonempty⟩
    have holds : D.Holds (v :: (g.neighbors.of v).toList) :=
      ⟨t, node, List.cons_subset.2 ⟨mem, fun u hu => around u (by simpa using hu)⟩⟩
    have := holds.length_le narrow
      (List.nodup_cons.2 ⟨by simpa using Graph.irrefl _, Neighbors.nodup_of⟩)
    have large := degrees v hv
    simp only [List.length_cons, Array.length_toList, Neighbors.degree] at this large
    omega

def check (g : ArrayGraph) (c : Certificate) : Check Int := do
  let width ← TreeDecomposition.check g c.decomposition
  checkLines (← BranchSets.check g c.proof.branchSets) c.proof.bound c.proof.lines
  require (width ≤ c.proof.bound) "minimum-treewidth.bound"
  return width

theorem check_sound {c} (h : check g c = .ok width) : Claim g.toGraph c width := by
  simp only [check, bind_ok, exists_unit, require_ok, pure_ok, decide_eq_true_eq] at h
  obtain ⟨width, decomposition, minor, sets, lines, reached, rfl⟩ := h
  exact ⟨TreeDecomposition.check_sound decomposition, fun other narrow => Int.le_trans reached
    (checkLines_sound lines other ((BranchSets.check_sound sets).2.treewidth narrow))⟩

def kind : Kind where
  name := "minimum-treewidth"
  Certificate
  Figures := Int
  fields
  check g c _ := check g c
  Claim
  sound := check_sound
  sentence width := s!"a tree decomposition of width {width}, and none is narrower"
  facts width := [("width", toString width), ("minimum", toString width)]

end Verified.MinimumTreewidth
