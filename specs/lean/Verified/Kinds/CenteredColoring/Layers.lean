import Verified.Kinds.CenteredColoring.Goal

/-! The layers of a step, for the rules `layering` and `partition`. -/

namespace Verified.CenteredColoring

/-- `S` lies in `p` consecutive layers, and has each color in only one of them. -/
structure Shallow (p : Nat) (color : Coloring) (layer : Nat → Int) (S : VertexSet) : Prop where
  lowest : ∃ u, S u ∧ ∀ v, S v → layer u ≤ layer v ∧ layer v < layer u + p
  same_layer {u v} : S u → S v → color u = color v → layer u = layer v

private theorem eq_of_residue {p : Nat} {a b : Int} (same : a % (p + 1) = b % (p + 1))
    (close : (a - b).natAbs ≤ p) : a = b :=
  Int.eq_of_sub_eq_zero <| Int.eq_zero_of_dvd_of_natAbs_lt_natAbs
    (Int.dvd_of_emod_eq_zero (Int.emod_eq_emod_iff_emod_sub_eq_zero.1 same)) (by omega)

/-- The first half of Lemma 6. -/
theorem more_or_shallow {G : Graph} {p : Nat} {color layer S} (layering : G.Layering layer)
    (connected : G.Connected S)
    (residue : ∀ u v, S u → S v → color u = color v → layer u % (p + 1) = layer v % (p + 1)) :
    MoreColorsThan p color S ∨ Shallow p color layer S := by
  by_cases deep : ∃ u v, S u ∧ S v ∧ layer u + p ≤ layer v
  · obtain ⟨u, v, hu, hv, far⟩ := deep
    have between := connected.spread
      (fun w => ∀ i : Nat, layer u + i ≤ layer w → ∃ x, S x ∧ layer x = layer u + i) hu
      (fun i _ => ⟨u, hu, by omega⟩) (fun a b _ hb edge ih i le => by
        have := layering b a (G.symm edge)
        exact if same : layer b = layer u + i then ⟨b, hb, same⟩ else ih i (by omega)) v hv
    obtain ⟨f, spec⟩ := Classical.axiomOfChoice fun i : Nat => between (min i p) (by omega)
    refine .inl (.of_sequence f (fun i _ => (spec i).1) fun i j lt le same => ?_)
    have ⟨hi, _⟩ := spec i
    have ⟨hj, _⟩ := spec j
    have := eq_of_residue (residue _ _ hi hj same) (by omega)
    omega
  · have close {u v} (hu : S u) (hv : S v) : layer v < layer u + p :=
      Int.not_le.1 fun far => deep ⟨u, v, hu, hv, far⟩
    refine .inr ⟨?_, fun hu hv same => eq_of_residue (residue _ _ hu hv same) ?_⟩
    · obtain ⟨w, hw⟩ := connected.nonempty
      obtain ⟨u, hu, least⟩ := exists_least (fun v => (layer v + p - layer w).toNat) ⟨w, hw⟩
      refine ⟨u, hu, fun v hv => ⟨?_, close hu hv⟩⟩
      have := least v hv; have := close hu hw; have := close hv hw
      omega
    · have := close hu hv; have := close hv hu
      omega

def checkLayers (rule : String) (goal : Goal) (layers : Array Int) : Check Unit := do
  require (layers.size == goal.graph.n) s!"{rule}.layers"
  require (goal.graph.allEdges fun u v => layers.getD u 0 ≤ layers.getD v 0 + 1) s!"{rule}.edges"
  require (fixes (.range goal.graph.n) goal.color (layers.getD · 0 % (goal.p + 1)))
    s!"{rule}.residue"

theorem checkLayers_sound {rule goal layers u S} (h : checkLayers rule goal layers = .ok u)
    (connected : goal.graph.toGraph.Connected S) :
    MoreColorsThan goal.p goal.color S ∨ Shallow goal.p goal.color (layers.getD · 0) S := by
  simp only [checkLayers, bind_ok, exists_unit, require_ok, ArrayGraph.allEdges_iff,
    decide_eq_true_eq] at h
  exact more_or_shallow h.2.1 connected fun u v hu hv =>
    fixes_sound h.2.2 (mem_range_of_connected connected hu) (mem_range_of_connected connected hv)

end Verified.CenteredColoring
