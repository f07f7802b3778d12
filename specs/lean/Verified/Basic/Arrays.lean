/-! Sets of numbers, held in arrays. -/

namespace Verified

/-- For each of 0 to `n - 1`, whether it is listed. -/
def marks (n : Nat) (listed : Array Nat) : Array Bool :=
  listed.foldl (·.setIfInBounds · true) (.replicate n false)

@[simp] theorem marks_iff {n listed v} : (marks n listed)[v]?.getD false ↔ v < n ∧ v ∈ listed := by
  suffices ∀ (l : List Nat) (a : Array Bool),
      (l.foldl (·.setIfInBounds · true) a)[v]?.getD false ↔ a[v]?.getD false ∨ v < a.size ∧ v ∈ l by
    rw [marks, ← Array.foldl_toList, this]; grind
  intro l
  induction l with
  | nil => simp
  | cons _ _ ih => intro a; rw [List.foldl_cons, ih]; grind

def increasing (items : Array Nat) : Bool := (items.size - 1).all fun i _ => items[i] < items[i + 1]

def sorted (items : Array Nat) : Array Nat :=
  if increasing items then items else items.toList.mergeSort.toArray

@[simp] theorem mem_sorted {items v} : v ∈ sorted items ↔ v ∈ items := by
  unfold sorted; split <;> simp

/-- Binary search. It finds every item only if the array is sorted. -/
def search (items : @& Array Nat) (v : Nat) (low := 0) (high := items.size) : Bool :=
  if low < high then
    let middle := (low + high) / 2
    if h : middle < items.size then
      items[middle] == v ||
        if items[middle] < v then search items v (middle + 1) high else search items v low middle
    else false
  else false
termination_by high - low

theorem mem_of_search {items v low high} (h : search items v low high) : v ∈ items := by
  fun_induction search items v low high <;> grind

def largest (sets : Array (Array Nat)) : Nat := sets.foldl (max · ·.size) 0

theorem size_le_largest {sets : Array (Array Nat)} {t} (h : t < sets.size) :
    sets[t].size ≤ largest sets :=
  Array.foldl_induction (as := sets)
    (fun i most => ∀ t (h : t < sets.size), t < i → sets[t].size ≤ most) (by simp) (by grind) t h h

end Verified
