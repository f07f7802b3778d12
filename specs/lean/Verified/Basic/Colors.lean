import Std.Data.HashMap
import Std.Data.HashSet
import Verified.Basic.Walks

/-! The colors of a set of vertices. -/

namespace Verified

/-- What a `p`-centered coloring asks of each connected set. -/
abbrev Good (p : Nat) (color : Coloring) (S : VertexSet) : Prop :=
  MoreColorsThan p color S ∨ HasUniqueColor color S

variable {p : Nat} {color inner : Coloring} {S T : VertexSet}

theorem MoreColorsThan.of_list (colors : List Int) (nodup : colors.Nodup) (many : p < colors.length)
    (occur : ∀ c ∈ colors, ∃ v, S v ∧ color v = c) : MoreColorsThan p color S := by
  suffices ∃ l : List Nat, (∀ v ∈ l, S v) ∧ l.map color = colors by
    obtain ⟨l, inside, rfl⟩ := this
    exact ⟨l, inside, nodup, by simpa using many⟩
  clear nodup many
  induction colors with
  | nil => exact ⟨[], by simp⟩
  | cons c rest ih =>
    obtain ⟨l, inside, rfl⟩ := ih fun c h => occur c (.tail _ h)
    obtain ⟨v, hv, rfl⟩ := occur c (.head _)
    exact ⟨v :: l, by simpa [hv] using inside, rfl⟩

theorem MoreColorsThan.of_sequence (f : Nat → Nat) (inside : ∀ i ≤ p, S (f i))
    (differ : ∀ i j, i < j → j ≤ p → color (f i) ≠ color (f j)) : MoreColorsThan p color S := by
  refine ⟨(List.range (p + 1)).map f, by grind, ?_, by simp⟩
  simp only [List.Nodup, List.pairwise_map]
  exact List.pairwise_lt_range.imp_of_mem fun _ hj lt => differ _ _ lt (by grind)

theorem MoreColorsThan.mono (h : MoreColorsThan p color S) (sub : ∀ v, S v → T v) :
    MoreColorsThan p color T :=
  h.imp fun _ h => ⟨fun v hv => sub v (h.1 v hv), h.2⟩

/-- The heart of Lemma 7. With an injective `f`, it says that a refinement stays good. -/
theorem Good.of_image (f : Nat → Nat) (h : Good p inner fun w => ∃ v, S v ∧ f v = w)
    (fixes : ∀ u v, S u → S v → color u = color v → inner (f u) = inner (f v))
    (apart : ∀ u v, S u → S v → color u = color v → f u = f v → u = v) : Good p color S := by
  rcases h with ⟨l, inside, nodup, many⟩ | ⟨_, ⟨v, hv, rfl⟩, unique⟩
  · have (w : Nat) : ∃ v, w ∈ l → S v ∧ f v = w := by
      by_cases mem : w ∈ l
      · exact (inside w mem).imp fun _ h _ => h
      · exact ⟨0, (absurd · mem)⟩
    obtain ⟨back, spec⟩ := Classical.axiomOfChoice this
    refine .inl ⟨l.map back, by grind, ?_, by simpa using many⟩
    simp only [List.Nodup, List.pairwise_map] at nodup ⊢
    refine nodup.imp_of_mem fun {a b} ha hb differ same => differ ?_
    simpa only [spec a ha, spec b hb] using fixes _ _ (spec a ha).1 (spec b hb).1 same
  · exact .inr ⟨v, hv, fun u hu same =>
      apart u v hu hv same (unique _ ⟨u, hu, rfl⟩ (fixes u v hu hv same))⟩

/-- Whether items with the same key have the same value. -/
@[inline] def fixes {α β} [BEq α] [Hashable α] [BEq β] (items : Array Nat) (key : Nat → α)
    (value : Nat → β) : Bool :=
  let table : Std.HashMap α β := items.foldl (fun table v => table.insert (key v) (value v)) ∅
  items.all fun v => table[key v]? == some (value v)

theorem fixes_sound {α β} [BEq α] [Hashable α] [BEq β] [LawfulBEq β] {items u v} {key : Nat → α}
    {value : Nat → β} (h : fixes items key value) (hu : u ∈ items) (hv : v ∈ items)
    (same : key u = key v) : value u = value v := by
  simp only [fixes, Array.all_eq_true', beq_iff_eq] at h
  exact Option.some.inj ((h u hu).symm.trans (same ▸ h v hv))

def countColors (colors : Array Int) : Nat := (Std.HashSet.ofList colors.toList).size

theorem colorsAtMost_countColors {G : Graph} {colors : Array Int}
    (h : ∀ v, G.V v → v < colors.size) : G.ColorsAtMost (colors.getD · 0) (countColors colors) :=
  ⟨(Std.HashSet.ofList colors.toList).toList, by simp [countColors], fun v hv => by simp [h v hv]⟩

end Verified
