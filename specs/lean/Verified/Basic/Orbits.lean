import Verified.Basic.Check
import Verified.Basic.Walks

/-! Counting orbits: a search labels them, and its labels are verified. -/

namespace Verified

variable {α : Type} {R : α → α → Prop} {S : α → Prop} {a b c : α} {k l : Nat}

theorem Count.unique (one : Count S k) (other : Count S l) : k = l := by
  obtain ⟨a, onceA, rfl, memA⟩ := one
  obtain ⟨b, onceB, rfl, memB⟩ := other
  exact ((List.perm_ext_iff_of_nodup onceA onceB).2 (by simp [memA, memB])).length_eq

theorem Orbit.single (h : R a b) : Orbit R a b := .step .refl (.inl h)

theorem Orbit.trans (one : Orbit R a b) (other : Orbit R b c) : Orbit R a c := by
  induction other with
  | refl => exact one
  | step _ step ih => exact ih.step step

theorem Orbit.symm (h : Orbit R a b) : Orbit R b a := by
  induction h with
  | refl => exact .refl
  | step _ step ih => exact (Orbit.refl.step step.symm).trans ih

theorem Orbit.eq (h : Orbit R a b) : Orbit R a = Orbit R b :=
  funext fun _ => propext ⟨h.symm.trans, h.trans⟩

theorem Orbit.invariant {β} (f : α → β) (kept : ∀ a b, R a b → f a = f b) (h : Orbit R a b) :
    f a = f b := by
  induction h with
  | refl => rfl
  | step _ step ih => exact ih.trans (step.elim (kept _ _) fun h => (kept _ _ h).symm)

theorem Orbit.mem {G : Graph} {u v} (h : Orbit G.Adj u v) (mem : G.V u) : G.V v := by
  cases h with
  | refl => exact mem
  | step _ step => exact step.elim G.right_mem G.left_mem

theorem Graph.connected_orbit {G : Graph} {root} (mem : G.V root) :
    G.Connected (Orbit G.Adj root) := by
  refine .of_spread root mem .refl fun P start step v reach => ?_
  induction reach with
  | refl => exact start
  | step before edge ih => exact step _ _ before (before.step edge) (edge.elim id G.symm) ih

theorem Orbits.connected {G : Graph} (h : Orbits G.V G.Adj 1) : G.Connected G.V := by
  obtain ⟨list, -, length, mem⟩ := h
  obtain ⟨orbit, rfl⟩ := List.length_eq_one_iff.1 length
  obtain ⟨root, inside, rfl⟩ := (mem orbit).1 (by simp)
  exact (G.connected_orbit inside).congr fun v =>
    ⟨(·.mem inside), fun hv => List.mem_singleton.1 ((mem _).2 ⟨v, hv, rfl⟩) ▸ .refl⟩

/-- What the search finds. The proofs do not rely on it. -/
structure Labels where
  /-- For each item, the number of its orbit. -/
  label : Array Nat
  /-- For each item, when it was reached. -/
  time : Array Nat
  /-- For each orbit, its first item. -/
  roots : Array Nat

@[specialize] def Labels.search (size : Nat) (next : Nat → List Nat) : Labels :=
  go (2 * size) 0 [] (.replicate size size) (.replicate size 0) #[] 1
where
  @[specialize] go : Nat → Nat → List Nat → Array Nat → Array Nat → Array Nat → Nat → Labels
    | 0, _, _, label, time, roots, _ => ⟨label, time, roots⟩
    | fuel + 1, start, [], label, time, roots, now =>
      if label.getD start 0 < size then go fuel (start + 1) [] label time roots now
      else go fuel (start + 1) [start] (label.setIfInBounds start roots.size) time
        (roots.push start) now
    | fuel + 1, start, i :: stack, label, time, roots, now =>
      let (stack, label, time) := (next i).foldl (init := (stack, label, time))
        fun (stack, label, time) j =>
        if label.getD j 0 < size then (stack, label, time)
        else (j :: stack, label.setIfInBounds j (roots.size - 1), time.setIfInBounds j now)
      go fuel start stack label time roots (now + 1)

/-- Labels the orbits of `next`. This succeeds if it is symmetric and `position` is right. -/
@[specialize] def labelOrbits [DecidableEq α] (items : Array α) (position : α → Nat)
    (next : α → List α) : Check Labels := do
  let found := Labels.search items.size fun i => (items[i]?.elim [] next).map position
  let label (a : α) := found.label.getD (position a) 0
  let time (a : α) := found.time.getD (position a) 0
  withinLimit (found.roots.size.all fun i _ => items[found.roots[i]]?.any (label · == i))
    "the search for orbits failed"
  withinLimit (items.all fun a =>
    let own := label a
    let near := next a
    near.all (label · == own) &&
      (near.any (time · < time a) || found.roots[own]?.bind (items[·]?) == some a))
    "the search for orbits failed"
  return found

/-- The labels 0 to `count - 1` name the orbits. -/
structure Labelling (S : α → Prop) (R : α → α → Prop) (label : α → Nat) (count : Nat) : Prop where
  orbits : Orbits S R count
  below {a : α} : S a → label a < count
  same {a b : α} : S a → S b → (label a = label b ↔ Orbit R a b)

theorem labelOrbits_sound [DecidableEq α] {items : Array α} {position next found}
    (h : labelOrbits items position next = .ok found) (mem : ∀ a, a ∈ items ↔ S a)
    (sound : ∀ a b, S a → b ∈ next a → S b ∧ (R a b ∨ R b a))
    (complete : ∀ a b, R a b → S a ∧ b ∈ next a) :
    Labelling S R (fun a => found.label.getD (position a) 0) found.roots.size := by
  simp only [labelOrbits, bind_ok, exists_unit, withinLimit_ok, pure_ok] at h
  obtain ⟨roots, all, same⟩ := h
  rw [same] at roots all
  clear same
  obtain ⟨label, hl⟩ : ∃ f : α → Nat, ∀ a, found.label.getD (position a) 0 = f a :=
    ⟨_, fun _ => rfl⟩
  obtain ⟨time, ht⟩ : ∃ f : α → Nat, ∀ a, found.time.getD (position a) 0 = f a := ⟨_, fun _ => rfl⟩
  simp only [hl, ht, all_below, Option.any_eq_true, Array.all_eq_true', mem, Bool.and_eq_true,
    List.all_eq_true, Bool.or_eq_true, List.any_eq_true, beq_iff_eq,
    decide_eq_true_eq] at roots all ⊢
  have kept {a b} (h : Orbit R a b) : label a = label b :=
    h.invariant label fun a b step => ((all a (complete a b step).1).1 b (complete a b step).2).symm
  have root (i : Fin found.roots.size) := Classical.indefiniteDescription _ (roots i i.2)
  have reach (a) (ha : S a) : ∃ i, Orbit R (root i).1 a := by
    induction hr : time a using Nat.strongRecOn generalizing a with
    | ind n ih =>
      rcases (all a ha).2 with ⟨b, near, earlier⟩ | first
      · obtain ⟨i, orbit⟩ := ih _ (hr ▸ earlier) b (sound a b ha near).1 rfl
        exact ⟨i, orbit.step (sound a b ha near).2.symm⟩
      · obtain ⟨_, entry, first⟩ := Option.bind_eq_some_iff.1 first
        obtain ⟨inside, rfl⟩ := Array.getElem?_eq_some_iff.1 entry
        exact ⟨⟨_, inside⟩, Option.some.inj (first.symm.trans (root ⟨_, inside⟩).2.1) ▸ .refl⟩
  have number {i a} (h : Orbit R (root i).1 a) : label a = i := (kept h).symm.trans (root i).2.2
  refine ⟨⟨(List.finRange _).map fun i => Orbit R (root i).1, ?_, by simp, fun orbit => ?_⟩, ?_, ?_⟩
  · refine List.pairwise_map.2 ((List.nodup_finRange _).imp fun {i j} ne same => ne (Fin.ext ?_))
    exact (number .refl).symm.trans (number (i := j) (same ▸ .refl))
  · simp only [List.mem_map, List.mem_finRange, true_and]
    exact ⟨fun ⟨i, h⟩ => ⟨_, (mem _).1 (Array.mem_of_getElem? (root i).2.1), h⟩,
      fun ⟨a, ha, h⟩ => (reach a ha).imp fun _ orbit => orbit.eq.trans h⟩
  · exact fun ha => (reach _ ha).elim fun i h => number h ▸ i.2
  · refine fun {a b} ha hb => ⟨fun same => ?_, kept⟩
    obtain ⟨i, one⟩ := reach a ha
    obtain ⟨j, other⟩ := reach b hb
    obtain rfl : i = j := Fin.ext (by rw [← number one, ← number other, same])
    exact one.symm.trans other

end Verified
