import Std.Data.HashMap

/-! Arrays in which an item is found in constant time, whatever the size of the items. -/

namespace Verified

variable {α : Type} [BEq α] [Hashable α]

/-- A short array has no table. That is faster, and lets Lean's kernel run small examples. -/
@[inline] def Index.guess (keys : Array α) (table : Option (Std.HashMap α Nat)) (a : α) : Nat :=
  match table with
  | none => keys.findIdx (· == a)
  | some table => table.getD a 0

structure Index (α : Type) [BEq α] [Hashable α] where
  keys : Array α
  table : Option (Std.HashMap α Nat)
  complete {a} : a ∈ keys → keys[Index.guess keys table a]? = some a

namespace Index

def empty : Index α := ⟨#[], none, by simp⟩

/-- The first position of `a`, or the number of keys if it is not among them. -/
@[specialize] def find (index : @& Index α) (a : α) : Nat :=
  let i := guess index.keys index.table a
  if h : i < index.keys.size then if index.keys[i] == a then i else index.keys.size
  else index.keys.size

@[inline] def contains (index : Index α) (a : α) : Bool := index.find a < index.keys.size

/-- No key is listed twice. -/
@[specialize] def distinct (index : Index α) : Bool :=
  index.keys.size.all fun i _ => index.find index.keys[i] == i

variable [LawfulBEq α] {index : Index α} {a : α} {i : Nat}

@[specialize] def of (keys : Array α) : Index α where
  keys
  table := if keys.size ≤ 16 then none else
    some (keys.size.fold (fun i _ table => table.insertIfNew keys[i] i)
      (.emptyWithCapacity keys.size))
  complete {a} mem := by
    split
    · have lt : keys.findIdx (· == a) < keys.size :=
        Array.findIdx_lt_size_of_exists ⟨a, mem, by simp⟩
      simpa [guess, lt] using Array.findIdx_getElem (w := lt)
    · suffices ∀ n (h : n ≤ keys.size) (table : Std.HashMap α Nat),
          table = n.fold (fun i _ table => table.insertIfNew keys[i] i)
            (.emptyWithCapacity keys.size) →
          (∀ i (_ : i < n), keys[i] ∈ table) ∧ (a ∈ table → keys[table.getD a 0]? = some a) by
        obtain ⟨i, hi, rfl⟩ := Array.getElem_of_mem mem
        have := this _ (Nat.le_refl _) _ rfl
        exact this.2 (this.1 i hi)
      intro n
      induction n with
      | zero => simp
      | succ n ih =>
        rintro h _ rfl
        have := ih (by omega) _ rfl
        rw [Nat.fold_succ]
        generalize Nat.fold n _ _ = table at this
        simp only [Std.HashMap.mem_insertIfNew, Std.HashMap.getD_insertIfNew]
        clear ih
        grind

@[simp] theorem keys_of {keys : Array α} : (of keys).keys = keys := rfl

omit [LawfulBEq α] in
@[simp] theorem keys_empty : (empty : Index α).keys = #[] := rfl

theorem get_find (mem : a ∈ index.keys) : index.keys[index.find a]? = some a := by
  have := index.complete mem
  grind [find]

theorem find_lt : index.find a < index.keys.size ↔ a ∈ index.keys :=
  ⟨by grind [find], fun mem => by have := get_find mem; grind⟩

@[simp] theorem contains_iff : index.contains a ↔ a ∈ index.keys := by simp [contains, find_lt]

@[simp] theorem contains_eq_false : index.contains a = false ↔ a ∉ index.keys := by
  simp [← contains_iff]

omit [LawfulBEq α] in
theorem nodup (h : index.distinct) : index.keys.toList.Nodup := by
  simp only [distinct, Nat.all_eq_finRange_all, List.all_eq_true, beq_iff_eq] at h
  refine List.pairwise_iff_getElem.2 fun i j hi hj lt same => ?_
  have := h ⟨i, hi⟩ (List.mem_finRange _)
  have := h ⟨j, hj⟩ (List.mem_finRange _)
  simp_all

theorem find_eq (once : index.keys.toList.Nodup) (h : index.keys[i]? = some a) :
    index.find a = i := by
  have mem := Array.mem_of_getElem? h
  exact (List.getElem?_inj (find_lt.2 mem) once).1 (by simp [get_find mem, h])

/-- A value for each key, read by the key. -/
theorem get_map {β} (f : α → β) :
    (index.keys.map f)[index.find a]? = if a ∈ index.keys then some (f a) else none := by
  split
  next mem => simp [get_find mem]
  next absent => simpa using mt find_lt.1 absent

/-- The keys without repeats, in the order of their first appearance. -/
@[specialize] def firsts (index : Index α) : Array α :=
  index.keys.zipIdx.filterMap fun (a, i) => if index.find a = i then some a else none

@[simp] theorem mem_firsts : a ∈ index.firsts ↔ a ∈ index.keys := by
  simp only [firsts, Array.mem_filterMap, Prod.exists, Array.mk_mem_zipIdx_iff_getElem?]
  exact ⟨by grind [Array.mem_of_getElem?], fun mem => ⟨a, _, get_find mem, by simp⟩⟩

end Index

/-- A set of unordered pairs. -/
structure PairSet where
  index : Index (Nat × Nat)

def PairSet.of (pairs : Array (Nat × Nat)) : PairSet :=
  ⟨.of (pairs.map fun (u, v) => (min u v, max u v))⟩

def PairSet.has (set : PairSet) (u v : Nat) : Bool :=
  !set.index.keys.isEmpty && set.index.contains (min u v, max u v)

theorem PairSet.has_comm (set : PairSet) (u v) : set.has u v = set.has v u := by
  simp [has, Nat.min_comm, Nat.max_comm]

theorem PairSet.has_of {pairs u v} : (of pairs).has u v ↔ (u, v) ∈ pairs ∨ (v, u) ∈ pairs := by
  have : (of pairs).has u v ↔ (min u v, max u v) ∈ (of pairs).index.keys := by
    by_cases empty : (of pairs).index.keys = #[] <;> simp [has, empty]
  simp only [this]
  simp only [of, Index.keys_of, Array.mem_map, Prod.exists, Prod.mk.injEq]
  constructor
  · rintro ⟨a, b, mem, same⟩
    have : a = u ∧ b = v ∨ a = v ∧ b = u := by omega
    grind
  · rintro (mem | mem) <;> exact ⟨_, _, mem, by omega⟩

/-- Sorts the items into `n` groups by their keys. -/
@[inline] def groups {α} (n : Nat) (key : α → Nat) (items : List α) : Array (Array α) :=
  items.foldl (fun groups a => groups.modify (key a) (·.push a)) (.replicate n #[])

theorem mem_groups {α n key i a} {items : List α} (h : i < n) :
    a ∈ (groups n key items).getD i #[] ↔ a ∈ items ∧ key a = i := by
  suffices ∀ start : Array (Array α), i < start.size →
      (a ∈ (items.foldl (fun groups a => groups.modify (key a) (·.push a)) start).getD i #[] ↔
        a ∈ start.getD i #[] ∨ a ∈ items ∧ key a = i) by
    rw [groups, this _ (by simpa)]; simp [h]
  induction items with
  | nil => simp
  | cons b _ ih =>
    intro start inside
    rw [List.foldl_cons, ih _ (by simpa)]
    simp [inside, Array.getElem_modify]
    clear ih
    grind

end Verified
