import Verified.Basic.ArrayGraph
import Verified.Basic.Arrays

/-! Neighbors without repeats, for degrees and for an exact test of adjacency. -/

namespace Verified

/-- Sorts, and drops repeats. -/
def ascending (items : Array Nat) : Array Nat :=
  (items.toList.mergeSort.foldr (init := []) fun v rest =>
    if rest.head? = some v then rest else v :: rest).toArray

private theorem ascending_spec (items : Array Nat) :
    (ascending items).toList.Pairwise (· < ·) ∧ ∀ v, v ∈ (ascending items).toList ↔ v ∈ items := by
  have ordered := List.pairwise_mergeSort (le := fun a b : Nat => a ≤ b) (by simp; omega)
    (by simp; omega) items.toList
  simp only [ascending, ← Array.mem_toList_iff (xs := items),
    ← List.mem_mergeSort (l := items.toList) (le := fun a b => a ≤ b)]
  generalize items.toList.mergeSort = l at ordered
  induction l with
  | nil => simp
  | cons a l ih =>
    rw [List.pairwise_cons] at ordered
    have ih := ih ordered.2
    have least := ordered.1
    rw [List.foldr_cons]
    generalize List.foldr _ _ l = rest at ih
    clear ordered
    cases rest with
    | nil => simp_all
    | cons b rest => have := ih.2 b; grind [List.pairwise_cons]

@[simp] theorem mem_ascending {items v} : v ∈ ascending items ↔ v ∈ items := by
  simpa using (ascending_spec items).2 v

theorem nodup_ascending {items} : (ascending items).toList.Nodup :=
  (ascending_spec items).1.imp Nat.ne_of_lt

theorem nodup_of_size_ascending {items : Array Nat} (h : (ascending items).size = items.size) :
    items.toList.Nodup := by
  have sub : (ascending items).toList.Sublist items.toList.mergeSort := by
    simp only [ascending]
    induction items.toList.mergeSort with
    | nil => simp
    | cons a _ ih => rw [List.foldr_cons]; split; exact ih.cons a; exact ih.cons_cons a
  exact (List.mergeSort_perm ..).nodup (sub.eq_of_length (by simpa using h) ▸ nodup_ascending)

theorem search_ascending {items v} : search (ascending items) v ↔ v ∈ items := by
  refine ⟨fun h => mem_ascending.1 (mem_of_search h), fun h => ?_⟩
  obtain ⟨i, hi, found⟩ := Array.getElem_of_mem (mem_ascending.2 h)
  have ordered := List.pairwise_iff_getElem.1 (ascending_spec items).1
  simp only [Array.length_toList, Array.getElem_toList] at ordered
  generalize ascending items = a at hi found ordered
  suffices ∀ low high, low ≤ i → i < high → high ≤ a.size → search a v low high from
    this _ _ (by omega) hi (by omega)
  intro low high
  fun_induction search a v low high with
  | case1 low high _ middle inside right left =>
    have := ordered i middle hi inside
    have := ordered middle i inside hi
    clear ordered
    grind
  | case2 => omega
  | case3 => omega

/-- An injection leads to no shorter list. -/
theorem length_le_of_injection {l m : List Nat} (f : Nat → Nat) (nodup : l.Nodup)
    (into : ∀ a ∈ l, f a ∈ m) (injective : ∀ a ∈ l, ∀ b ∈ l, f a = f b → a = b) :
    l.length ≤ m.length := by
  have : (l.map f).Nodup :=
    List.pairwise_map.2 (nodup.imp_of_mem fun ha hb ne same => ne (injective _ ha _ hb same))
  simpa using this.length_le_of_subset (l₂ := m) (by simpa [List.subset_def] using into)

structure Neighbors where
  lists : Array (Array Nat)

def ArrayGraph.neighbors (g : ArrayGraph) : Neighbors := ⟨g.adjacency.map ascending⟩

namespace Neighbors

@[inline] def of (neighbors : Neighbors) (v : Nat) : Array Nat := neighbors.lists.getD v #[]

@[inline] def degree (neighbors : Neighbors) (v : Nat) : Nat := (neighbors.of v).size

def adjacent (neighbors : Neighbors) (u v : Nat) : Bool := search (neighbors.of u) v

variable {g : ArrayGraph} {u v : Nat}

private theorem of_eq : g.neighbors.of u = ascending (g.adjacency.getD u #[]) := by
  by_cases h : u < g.n
  · simp [of, ArrayGraph.neighbors, h]
  · simp [of, ArrayGraph.neighbors, h, ascending]

@[simp] theorem mem_of : v ∈ g.neighbors.of u ↔ g.toGraph.Adj u v := by
  rw [of_eq, mem_ascending, ArrayGraph.mem_adjacency]

theorem nodup_of : (g.neighbors.of u).toList.Nodup := of_eq ▸ nodup_ascending

@[simp] theorem adjacent_iff : g.neighbors.adjacent u v ↔ g.toGraph.Adj u v := by
  rw [adjacent, of_eq, search_ascending, ArrayGraph.mem_adjacency]

/-- A search from all of `starts` along the allowed edges. Gives each vertex's distance, and the
start that reached it; both are the number of vertices if none did. No proof relies on this. -/
@[specialize] def flood (neighbors : Neighbors) (starts : Array Nat) (allowed : Nat → Nat → Bool) :
    Array Nat × Array Nat := Id.run do
  let n := neighbors.lists.size
  let mut distance := starts.foldl (·.setIfInBounds · 0) (Array.replicate n n)
  let mut source := starts.foldl (fun source v => source.setIfInBounds v v) (Array.replicate n n)
  let mut queue := starts
  for i in [0:starts.size + n] do
    let some u := queue[i]? | break
    for v in neighbors.of u do
      if source.getD v 0 == n && allowed u v then
        distance := distance.setIfInBounds v (distance.getD u 0 + 1)
        source := source.setIfInBounds v (source.getD u 0)
        queue := queue.push v
  return (distance, source)

end Neighbors
end Verified
