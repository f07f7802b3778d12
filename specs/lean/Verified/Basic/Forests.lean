import Verified.Basic.Walks

/-! Ancestors, and connected sets of nodes. -/

namespace Verified.Forest

variable {F : Forest} {r s t : Nat}

theorem Ancestor.of_parent (h : F.parent t = some s) : F.Ancestor s t := .step .refl h

theorem Ancestor.trans (a : F.Ancestor r s) (b : F.Ancestor s t) : F.Ancestor r t := by
  induction b with
  | refl => exact a
  | step _ parent ih => exact .step ih parent

theorem Ancestor.eq_or_depth_lt (h : F.Ancestor s t) : s = t ∨ F.depth s < F.depth t := by
  induction h with
  | refl => exact .inl rfl
  | step _ parent ih => have := F.depth_child parent; grind

theorem Ancestor.depth_le (h : F.Ancestor s t) : F.depth s ≤ F.depth t := by
  have := h.eq_or_depth_lt; grind

theorem Ancestor.antisymm (a : F.Ancestor s t) (b : F.Ancestor t s) : s = t := by
  have := a.eq_or_depth_lt; have := b.depth_le; omega

theorem Ancestor.node (h : F.Ancestor s t) (node : F.Node t) : F.Node s := by
  induction h with
  | refl => exact node
  | step _ parent ih => exact ih (F.parent_mem parent).2

theorem Ancestor.eq_or_parent (h : F.Ancestor r t) :
    r = t ∨ ∃ s, F.parent t = some s ∧ F.Ancestor r s := by
  cases h with
  | refl => exact .inl rfl
  | step above parent => exact .inr ⟨_, parent, above⟩

theorem Ancestor.total (a : F.Ancestor r t) (b : F.Ancestor s t) :
    F.Ancestor r s ∨ F.Ancestor s r := by
  induction a with
  | refl => exact .inr b
  | step above parent ih =>
    rcases b.eq_or_parent with rfl | ⟨_, same, b⟩
    · exact .inl (.step above parent)
    · exact ih (by grind)

theorem depth_pos (node : F.Node t) : 0 < F.depth t := by
  cases h : F.parent t with
  | none => simp [F.depth_root node h]
  | some s => simp [F.depth_child h]

/-- A connected set of nodes has a top, and holds the whole path from it to each of its nodes. -/
theorem exists_top_between {S : VertexSet} (h : F.graph.Connected S) :
    ∃ top, S top ∧ ∀ t, S t → F.Ancestor top t ∧ ∀ r, F.Ancestor top r → F.Ancestor r t → S r := by
  obtain ⟨top, inside, least⟩ := exists_least F.depth h.nonempty
  refine ⟨top, inside, h.spread _ inside ⟨.refl, fun r a b => a.antisymm b ▸ inside⟩ ?_⟩
  rintro a b _ hb (down | up) ⟨above, between⟩
  · refine ⟨.step above down, fun r below h => ?_⟩
    have := h.eq_or_parent
    grind
  · refine ⟨?_, fun r below h => between r below (.step h up)⟩
    have := above.eq_or_parent; have := least b hb; have := F.depth_child up
    grind

theorem exists_top {S : VertexSet} (h : F.graph.Connected S) :
    ∃ top, S top ∧ ∀ t, S t → F.Ancestor top t ∧ (t ≠ top → ∃ s, F.parent t = some s ∧ S s) := by
  obtain ⟨top, inside, all⟩ := exists_top_between h
  refine ⟨top, inside, fun t ht => ⟨(all t ht).1, fun ne => ?_⟩⟩
  obtain ⟨s, parent, above⟩ := (all t ht).1.eq_or_parent.resolve_left ne.symm
  exact ⟨s, parent, (all t ht).2 s above (.of_parent parent)⟩

/-- The converse of `exists_top`. -/
theorem connected_of_top {S : VertexSet} (top : Nat) (node : F.Node top) (inside : S top)
    (climb : ∀ t, S t → t ≠ top → ∃ s, F.parent t = some s ∧ S s) : F.graph.Connected S :=
  .of_rank top F.depth node inside fun t ht ne =>
    have ⟨s, parent, hs⟩ := climb t ht ne
    ⟨s, hs, .inl parent, by simp [F.depth_child parent]⟩

end Forest

/-- Each vertex has a highest node, and is in the parent's bag at each of its other nodes. -/
theorem Graph.TreeDecomposition.exists_home {G : Graph} (D : G.TreeDecomposition) {v} (h : G.V v) :
    ∃ home, D.tree.Node home ∧ v ∈ D.bag home ∧ ∀ t, D.tree.Node t → v ∈ D.bag t →
      D.tree.Ancestor home t ∧ (t ≠ home → ∃ s, D.tree.parent t = some s ∧ v ∈ D.bag s) := by
  obtain ⟨home, inside, all⟩ := Forest.exists_top (D.connected h)
  exact ⟨home, inside.1, inside.2, by grind⟩

end Verified
