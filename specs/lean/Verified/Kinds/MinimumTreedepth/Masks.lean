import Verified.Kinds.MinimumTreedepth.Separators

/-! Sets as the bits of a number, and their components. -/

namespace Verified.Masks

def set (mask : Nat) : VertexSet := fun i => mask.testBit i

@[inline] def bit (i : Nat) : Nat := 1 <<< i

@[inline] def without (mask other : Nat) : Nat := mask ^^^ (mask &&& other)

variable {a b i : Nat}

@[simp] theorem set_zero : ¬ set 0 i := by simp [set]

@[simp] theorem set_bit : set (bit a) i ↔ a = i := by
  simp [set, bit, Nat.one_shiftLeft, Nat.testBit_two_pow]

@[simp] theorem set_or : set (a ||| b) i ↔ set a i ∨ set b i := by simp [set]

@[simp] theorem set_and : set (a &&& b) i ↔ set a i ∧ set b i := by simp [set]

@[simp] theorem set_xor : set (a ^^^ b) i ↔ ¬ (set a i ↔ set b i) := by simp [set]

@[simp] theorem set_without : set (without a b) i ↔ set a i ∧ ¬ set b i := by simp [without]

theorem set_log2 (h : a ≠ 0) : set a a.log2 := Nat.testBit_log2 h

@[inline] def union (items : Array Nat) (mask : Nat → Nat) : Nat := items.foldr (mask · ||| ·) 0

@[simp] theorem set_union {items mask} :
    set (union items mask) i ↔ ∃ v ∈ items, set (mask v) i := by
  simp only [union, ← Array.foldr_toList, ← Array.mem_toList_iff]
  induction items.toList <;> simp [*]

/-- Takes at most `fuel` members out of the mask. -/
def members : (fuel mask : Nat) → (found : List Nat := []) → List Nat
  | 0, _, found => found
  | fuel + 1, mask, found =>
    if mask = 0 then found else members fuel (mask ^^^ bit mask.log2) (mask.log2 :: found)

theorem members_spec {fuel mask found} (small : ∀ i, set mask i → i < fuel) (nodup : found.Nodup)
    (apart : ∀ i ∈ found, ¬ set mask i) :
    (members fuel mask found).Nodup ∧
      ∀ i, i ∈ members fuel mask found ↔ i ∈ found ∨ set mask i := by
  fun_induction members fuel mask found with
  | case1 => simp at small; simp [*]
  | case2 => simp [*]
  | case3 fuel mask found ne ih =>
    have top := set_log2 ne
    have below (i) (h : set mask i) : i ≤ mask.log2 :=
      (Nat.le_log2 ne).2 (Nat.ge_two_pow_of_testBit h)
    simp only [set_xor, set_bit, List.nodup_cons, List.mem_cons] at ih
    have ⟨distinct, mem⟩ := ih (by clear ih; grind) ⟨(apart _ · top), nodup⟩ (by clear ih; grind)
    clear ih
    exact ⟨distinct, by grind⟩

/-- `around` has the neighbors of each vertex. -/
def Describes (around : Array Nat) (G : Graph) : Prop := ∀ u v, set (around.getD u 0) v ↔ G.Adj u v

/-- What is left of `rest` when all that can be reached from `frontier` is removed. -/
def unreached (around : Array Nat) : (fuel rest frontier : Nat) → Nat
  | 0, _, _ => 0
  | fuel + 1, rest, frontier =>
    if frontier = 0 ∨ rest = 0 then rest else
      let u := frontier.log2
      let reached := around.getD u 0 &&& rest
      unreached around fuel (rest ^^^ reached) (frontier ^^^ bit u ||| reached)

variable {around : Array Nat} {G : Graph}

theorem unreached_spec (h : Describes around G) {fuel rest frontier v}
    (left : set (unreached around fuel rest frontier) v) : set rest v ∧
    ∀ u, G.Adj u v → ¬ set frontier u ∧
      (set rest u → set (unreached around fuel rest frontier) u) := by
  fun_induction unreached around fuel rest frontier with
  | case1 => simp at left
  | case2 _ _ _ stop => rcases stop with rfl | rfl <;> simp_all
  | case3 fuel rest frontier _ top reached ih =>
    have ih := ih left
    generalize unreached .. = result at ih
    simp only [reached, set_xor, set_or, set_and, set_bit, h _ _] at ih
    clear left
    grind

/-- Whether each component of `rest` is listed. Only connected sets should be. -/
@[specialize] def splits (around : Array Nat) (listed : Nat → Bool) : (fuel rest : Nat) → Bool
  | 0, rest => rest == 0
  | fuel + 1, rest => rest == 0 || listed rest ||
    let top := bit rest.log2
    let left := unreached around (around.size + 1) (without rest top) top
    listed (rest ^^^ left) && splits around listed fuel left

theorem splits_sound (h : Describes around G) {Block : VertexSet → Prop} {listed : Nat → Bool}
    (blocks : ∀ mask, listed mask → Block (set mask)) {fuel rest}
    (done : splits around listed fuel rest) : G.Splits Block (set rest) := by
  induction fuel generalizing rest with
  | zero => simp_all [splits, Graph.Splits]
  | succ fuel ih =>
    simp only [splits, Bool.or_eq_true, Bool.and_eq_true, beq_iff_eq] at done
    intro b hb
    rcases done with (rfl | whole) | ⟨first, others⟩
    · simp at hb
    · exact ⟨_, blocks _ whole, hb, fun _ => id, fun _ => And.left⟩
    have spec :=
      @unreached_spec _ _ h (around.size + 1) (without rest (bit rest.log2)) (bit rest.log2)
    generalize unreached .. = left at first others spec
    have sub {v} (hv : set left v) : set rest v := (set_without.1 (spec hv).1).1
    have apart {u v} (edge : G.Adj u v) (hu : set rest u) (hv : set left v) : set left u :=
      have ⟨free, kept⟩ := (spec hv).2 u edge
      kept (set_without.2 ⟨hu, free⟩)
    by_cases later : set left b
    · obtain ⟨C, block, holds, inside, boundary⟩ := ih others b later
      exact ⟨C, block, holds, fun v hv => sub (inside v hv), fun x hx mem => boundary x hx
        (hx.2.elim fun v ⟨hv, edge⟩ => apart (G.symm edge) mem (inside v hv))⟩
    · refine ⟨_, blocks _ first, ?_⟩
      simp only [Graph.Boundary, set_xor]
      clear ih spec blocks first others
      grind

end Verified.Masks
