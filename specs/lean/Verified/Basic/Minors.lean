import Verified.Basic.Forests

/-! Treewidth does not grow under minors. -/

namespace Verified.Graph

variable {G H : Graph} {branch : Nat → VertexSet}

/-- The nodes whose bags meet a connected set form a subtree. -/
theorem TreeDecomposition.connected_meeting (D : G.TreeDecomposition) {S} (h : G.Connected S) :
    D.tree.graph.Connected fun t => D.tree.Node t ∧ ∃ v ∈ D.bag t, S v := by
  obtain ⟨first, inside⟩ := h.nonempty
  obtain ⟨root, node, holds⟩ := (D.connected (h.mem inside)).nonempty
  refine .of_spread root node ⟨node, first, holds, inside⟩ fun P start step t ⟨ht, v, mem, hv⟩ => ?_
  have around {v s} (hv : S v) (hs : D.tree.Node s ∧ v ∈ D.bag s) (start : P s) :=
    (D.connected (h.mem hv)).spread P hs start fun a b ha hb =>
      step a b ⟨ha.1, v, ha.2, hv⟩ ⟨hb.1, v, hb.2, hv⟩
  refine h.spread (fun v => ∀ t, D.tree.Node t ∧ v ∈ D.bag t → P t) inside
    (around inside ⟨node, holds⟩ start) (fun a b _ hb edge all => ?_) v hv t ⟨ht, mem⟩
  obtain ⟨s, node, ma, mb⟩ := D.edges edge
  exact around hb ⟨node, mb⟩ (all s ⟨node, ma⟩)

theorem MinorModel.treewidth (model : H.MinorModel G branch) {w} (h : G.TreewidthAtMost w) :
    H.TreewidthAtMost w := by
  obtain ⟨D, least, narrow⟩ := h
  have exists_owner (v) : ∃ owner : Option Nat, ∀ x, owner = some x ↔ H.V x ∧ branch x v := by
    by_cases h : ∃ x, H.V x ∧ branch x v
    · obtain ⟨x, hx⟩ := h
      exact ⟨x, fun y => ⟨fun same => Option.some.inj same ▸ hx,
        fun hy => congrArg some (model.disjoint hx.1 hy.1 hx.2 hy.2)⟩⟩
    · exact ⟨none, fun x => ⟨nofun, fun hx => (h ⟨x, hx⟩).elim⟩⟩
  obtain ⟨owner, spec⟩ := Classical.axiomOfChoice exists_owner
  refine ⟨⟨D.tree, fun t => (D.bag t).filterMap owner, D.one_root, ?_, ?_, ?_⟩,
    least, fun t node => ?_⟩
  · simp only [List.mem_filterMap, spec]
    exact fun _ ⟨_, _, hx, _⟩ => hx
  · exact fun hx => (D.connected_meeting (model.connected hx)).congr (by simp [spec, hx])
  · intro x y edge
    obtain ⟨u, v, hu, hv, joined⟩ := model.edges edge
    obtain ⟨t, node, mu, mv⟩ := D.edges joined
    simp only [List.mem_filterMap, spec]
    exact ⟨t, node, ⟨u, mu, H.left_mem edge, hu⟩, v, mv, H.right_mem edge, hv⟩
  · exact Int.le_trans (Int.ofNat_le.2 (List.length_filterMap_le ..)) (narrow t node)

end Verified.Graph
