import Verified.Basic.Walks

/-! The graph as the program holds it. -/

namespace Verified

/-- The vertices are 0 to `n - 1`, and the `i`-th listed pair is `(tails[i], heads[i])`. Two flat
arrays take a quarter of the memory of one array of pairs. -/
structure ArrayGraph where
  n : Nat
  tails : Array Nat
  heads : Array Nat

namespace ArrayGraph

def pairs (g : ArrayGraph) : Array (Nat × Nat) := g.tails.zip g.heads

/-- What the arrays mean. Loops, repeats and pairs that leave the graph add no edge. -/
def toGraph (g : ArrayGraph) : Graph where
  V v := v < g.n
  Adj u v := u < g.n ∧ v < g.n ∧ u ≠ v ∧ ((u, v) ∈ g.pairs ∨ (v, u) ∈ g.pairs)
  finite := ⟨g.n, fun _ => id⟩
  symm h := ⟨h.2.1, h.1, h.2.2.1.symm, h.2.2.2.symm⟩
  irrefl h := h.2.2.1 rfl
  left_mem h := h.1

variable {g : ArrayGraph} {u v : Nat}

@[simp, grind =] theorem toGraph_V : g.toGraph.V v ↔ v < g.n := Iff.rfl

theorem toGraph_Adj :
    g.toGraph.Adj u v ↔ u < g.n ∧ v < g.n ∧ u ≠ v ∧ ((u, v) ∈ g.pairs ∨ (v, u) ∈ g.pairs) := Iff.rfl

instance : DecidablePred g.toGraph.V := fun _ => decidable_of_iff' _ toGraph_V

/-- This takes linear time, so it is for examples only. -/
instance : DecidableRel g.toGraph.Adj := fun _ _ => decidable_of_iff' _ toGraph_Adj

def ofPairs (n : Nat) (pairs : Array (Nat × Nat)) : ArrayGraph :=
  ⟨n, pairs.map (·.1), pairs.map (·.2)⟩

@[simp] theorem n_ofPairs {n pairs} : (ofPairs n pairs).n = n := rfl

@[simp] theorem pairs_ofPairs {n pairs} : (ofPairs n pairs).pairs = pairs := by
  simp [ofPairs, ArrayGraph.pairs, Array.zip_map']

/-- The edges, each in the direction and as often as it is listed. -/
def edges (g : ArrayGraph) : Array (Nat × Nat) :=
  g.pairs.filter fun (u, v) => u < g.n && v < g.n && u != v

theorem adj_iff_edges : g.toGraph.Adj u v ↔ (u, v) ∈ g.edges ∨ (v, u) ∈ g.edges := by
  simp only [toGraph_Adj, edges, Array.mem_filter]
  grind

/-- Tests each edge in at least one direction, without building `edges`. -/
@[inline] def allListed (g : ArrayGraph) (test : Nat → Nat → Bool) : Bool :=
  (min g.tails.size g.heads.size).all fun i _ =>
    let u := g.tails[i]
    let v := g.heads[i]
    !(u < g.n && v < g.n && u != v) || test u v

theorem allListed_iff {test} : g.allListed test ↔ ∀ u v, (u, v) ∈ g.edges → test u v := by
  simp only [allListed, Nat.all_eq_finRange_all, List.all_eq_true, List.mem_finRange, edges,
    Array.mem_filter, pairs, true_implies]
  constructor
  · rintro all u v ⟨mem, proper⟩
    obtain ⟨i, hi, same⟩ := Array.getElem_of_mem mem
    have := all ⟨i, by simpa using hi⟩
    grind
  · intro all ⟨i, hi⟩
    have := all g.tails[i] g.heads[i]
    have : (g.tails[i], g.heads[i]) ∈ g.tails.zip g.heads :=
      Array.mem_of_getElem (i := i) (h := by simpa using hi) (by simp)
    grind

theorem allListed_sound {test} (h : g.allListed test) (edge : g.toGraph.Adj u v) :
    test u v ∨ test v u :=
  (adj_iff_edges.1 edge).imp (allListed_iff.1 h u v) (allListed_iff.1 h v u)

/-- Tests each edge in both directions. -/
@[inline] def allEdges (g : ArrayGraph) (test : Nat → Nat → Bool) : Bool :=
  g.allListed fun u v => test u v && test v u

theorem allEdges_iff {test} : g.allEdges test ↔ ∀ u v, g.toGraph.Adj u v → test u v := by
  simp only [allEdges, allListed_iff, adj_iff_edges]
  grind

/-- Each vertex's neighbors, with a repeat for each repeated edge. Compute it once. -/
def adjacency (g : ArrayGraph) : Array (Array Nat) :=
  g.edges.foldl (init := .replicate g.n #[]) fun lists (u, v) =>
    (lists.modify u (·.push v)).modify v (·.push u)

private theorem adjacency_spec (g : ArrayGraph) : g.adjacency.size = g.n ∧
    ∀ u v, u < g.n → (v ∈ g.adjacency.getD u #[] ↔ (u, v) ∈ g.edges ∨ (v, u) ∈ g.edges) := by
  simp only [adjacency, ← Array.foldl_toList, ← Array.mem_toList_iff (xs := g.edges),
    List.foldl_eq_foldr_reverse, ← List.mem_reverse (as := g.edges.toList)]
  induction g.edges.toList.reverse with
  | nil => simp +contextual
  | cons edge rest ih =>
    rw [List.foldr_cons]
    generalize List.foldr _ _ rest = lists at ih ⊢
    refine ⟨by simpa using ih.1, fun u v hu => ?_⟩
    have := ih.2 u v hu
    have inside : u < lists.size := ih.1 ▸ hu
    simp [inside, Array.getElem_modify] at this ⊢
    grind

@[simp] theorem size_adjacency : g.adjacency.size = g.n := g.adjacency_spec.1

theorem mem_adjacency : v ∈ g.adjacency.getD u #[] ↔ g.toGraph.Adj u v := by
  by_cases hu : u < g.n
  · rw [g.adjacency_spec.2 u v hu, adj_iff_edges]
  · simp [hu, toGraph_Adj]

end ArrayGraph
end Verified
