import Verified.Basic.Walks
import Verified.Kinds.MinimumColoring.Refutation

/-! The encoding "sets": a coloring in which each set is good satisfies the formula. -/

namespace Verified.MinimumColoring.Sets

/-- `Meaning` below says what each stands for. -/
inductive Variable
  | color (v c : Nat)
  | used (i c : Nat)
  | same (u v : Nat)
  | unique (set v : Nat)
  | present (set c : Nat)
  | atLeast (set c j : Nat)
  deriving DecidableEq, Hashable

open Variable List

/-- Each vertex has one of `q` colors, and they are first used in their order. -/
def colorClauses (q : Nat) (vertices : Array Nat) : Formula Variable :=
  (range vertices.size).flatMap (fun i =>
    let v := vertices.getD i 0
    (range (min (i + 1) q)).map (fun c => (color v c, true)) :: (range q).flatMap fun c =>
      (if i < c then [[(color v c, false)]] else []) ++
      (if c ≤ i then (range c).flatMap fun d => [[(color v c, false), (color v d, false)]]
        else []) ++
      [[(used (i + 1) c, false), (color v c, true), (used i c, true)]] ++
      if 0 < c then [[(color v c, false), (used i (c - 1), true)]] else []) ++
  (range q).flatMap fun c => [[(used 0 c, false)]]

def sameClauses (q : Nat) (pairs : List (Nat × Nat)) : Formula Variable :=
  pairs.flatMap fun (u, v) => (range q).flatMap fun c =>
    [[(color u c, false), (color v c, false), (same u v, true)]]

def countClauses (p q s : Nat) (members : List Nat) : Formula Variable :=
  (range q).flatMap (fun c =>
    ((present s c, false) :: members.map fun v => (color v c, true)) ::
      (range (p + 1)).flatMap fun j =>
      [[(atLeast s (c + 1) (j + 1), false), (present s c, true), (atLeast s c (j + 1), true)],
       [(atLeast s (c + 1) (j + 1), false), (atLeast s c j, true)]]) ++
  (range (p + 1)).flatMap fun j => [[(atLeast s 0 (j + 1), false)]]

/-- The set `s` has a unique color, or more than `p` colors. -/
def setClauses (p q s : Nat) (members : List Nat) : Formula Variable :=
  let uniques := members.map fun v => (unique s v, true)
  (members.flatMap fun v => members.flatMap fun u =>
    if u ≠ v then [[(unique s v, false), (same (min u v) (max u v), false)]] else []) ++
  if p < q ∧ 2 * (p + 1) ≤ members.length then
    ((atLeast s q (p + 1), true) :: uniques) :: countClauses p q s members
  else [uniques]

def formula (p q : Nat) (vertices : Array Nat) (sets : Array (Array Nat)) : Formula Variable :=
  let pairs := sets.flatMap fun set => set.flatMap fun v => (set.filter (· < v)).map (·, v)
  colorClauses q vertices ++ sameClauses q (Index.of pairs).firsts.toList ++
  (range sets.size).flatMap fun s =>
    match (sets.getD s #[]).toList, decide (0 < p) with
    | [u, v], true =>
      if u < v then [[(same u v, false)]] else if v < u then [[(same v u, false)]] else []
    | members, _ => setClauses p q s members

/-- The color `c` is the `c`-th of the palette, from 0. -/
def Meaning (f : Coloring) (palette : List Int) (vertices : Array Nat) (sets : Array (Array Nat)) :
    Variable → Prop
  | color v c => palette[c]? = some (f v)
  | used i c => ∃ j < i, palette[c]? = some (f (vertices.getD j 0))
  | same u v => f u = f v
  | unique s v => ∀ u ∈ (sets.getD s #[]).toList, f u = f v → u = v
  | present s c => ∃ v ∈ (sets.getD s #[]).toList, palette[c]? = some (f v)
  | atLeast s c j => j ≤ (palette.take c).countP (· ∈ (sets.getD s #[]).toList.map f)

/-- The first `n` values of `f`, in the order of their first use. -/
structure Palette (f : Nat → Int) (n : Nat) (palette : List Int) : Prop where
  once : palette.Nodup
  mem (x) : x ∈ palette ↔ ∃ i < n, f i = x
  early {i c} :
      i < n → palette[c]? = some (f i) → c ≤ i ∧ (0 < c → ∃ j < i, palette[c - 1]? = some (f j))

theorem exists_palette (f : Nat → Int) (n) :
    ∃ palette, palette.length ≤ n ∧ Palette f n palette := by
  induction n with
  | zero => exact ⟨[], by simp, by simp, by simp, by simp⟩
  | succ n ih =>
    obtain ⟨palette, short, once, mem, early⟩ := ih
    have before {c} (h : c < palette.length) : ∃ j < n, palette[c]? = some (f j) :=
      ((mem _).1 (getElem_mem h)).imp fun _ found => ⟨found.1, by simp [found.2]⟩
    have below (x) : (∃ i < n + 1, f i = x) ↔ x ∈ palette ∨ x = f n := by
      rw [Nat.exists_lt_succ_right, mem, eq_comm]
    by_cases old : f n ∈ palette
    · refine ⟨palette, by omega, once, fun x => by rw [below]; exact ⟨.inl, (·.elim id (· ▸ old))⟩,
        fun {i c} hi hc => ?_⟩
      have := (List.getElem?_eq_some_iff.1 hc).1
      obtain lt | rfl := Nat.lt_succ_iff_lt_or_eq.1 hi
      · exact early lt hc
      · exact ⟨by omega, fun _ => before (by omega)⟩
    · refine ⟨palette ++ [f n], by simpa,
        by simpa [nodup_append, once] using fun _ h => ne_of_mem_of_not_mem h old,
        fun x => by simp [below], fun {i c} hi hc => ?_⟩
      have : c < palette.length + 1 := by simpa using (List.getElem?_eq_some_iff.1 hc).1
      suffices c ≤ i ∧ (0 < c → ∃ j < i, palette[c - 1]? = some (f j)) from
        ⟨this.1, fun pos =>
          getElem?_append_left (l₁ := palette) (i := c - 1) (by omega) ▸ this.2 pos⟩
      obtain lt | rfl := Nat.lt_succ_iff_lt_or_eq.1 hi
      · refine early lt ?_
        have := (mem _).2 ⟨i, lt, rfl⟩
        clear mem early before below; grind
      · exact ⟨by omega, fun _ => before (by omega)⟩

/-- Without a unique color, each color takes two vertices. -/
theorem many_of_no_unique {p f} {members : List Nat} (many : MoreColorsThan p f (· ∈ members))
    (repeated : ¬ HasUniqueColor f (· ∈ members)) : 2 * (p + 1) ≤ members.length := by
  obtain ⟨list, inside, differ, long⟩ := many
  have (v : Nat) : ∃ u, v ∈ members → u ∈ members ∧ f u = f v ∧ u ≠ v := by
    by_cases mem : v ∈ members
    · have : ¬ ∀ u ∈ members, f u = f v → u = v := fun only => repeated ⟨v, mem, only⟩
      simpa [mem] using this
    · simp [mem]
  obtain ⟨twin, twins⟩ := Classical.axiomOfChoice this
  have once : (list.flatMap fun v => [v, twin v]).Nodup :=
    pairwise_flatMap.2 ⟨fun v hv => by simp [(twins v (inside v hv)).2.2.symm],
      (pairwise_map.1 differ).imp_of_mem fun hu hv _ => by
        have := twins _ (inside _ hu); have := twins _ (inside _ hv)
        clear twins inside repeated; grind⟩
  have := once.length_le_of_subset (l₂ := members) fun u hu => by
    obtain ⟨v, hv, own⟩ := mem_flatMap.1 hu
    have := inside v hv; have := (twins v this).1
    simp at own; rcases own with rfl | rfl <;> assumption
  simp [map_const'] at this
  omega

variable {p q : Nat} {f : Coloring} {palette : List Int} {vertices : Array Nat}
  {sets : Array (Array Nat)}

theorem colorClauses_hold (h : Palette (fun i => f (vertices.getD i 0)) vertices.size palette)
    (short : palette.length ≤ q) :
    Holds (Meaning f palette vertices sets) (colorClauses q vertices) := by
  simp only [colorClauses, holds_append, holds_flatMap, holds_cons, holds_ite, holds_nil, mem_range]
  refine ⟨fun i hi => ⟨?_, fun c _ => ?_⟩, by simp [Meaning]⟩
  · obtain ⟨c, hc⟩ := getElem?_of_mem ((h.mem _).2 ⟨i, hi, rfl⟩)
    have := (h.early hi hc).1
    have := (List.getElem?_eq_some_iff.1 hc).1
    exact any_eq_true.2 ⟨_, mem_map_of_mem (mem_range.2 (show c < _ by omega)),
      by simpa [Meaning] using hc⟩
  · have early := h.early (c := c) hi
    have once (d) (hc : palette[c]? = some (f (vertices.getD i 0)))
        (hd : palette[d]? = some (f (vertices.getD i 0))) : c = d :=
      (getElem?_inj (List.getElem?_eq_some_iff.1 hc).1 h.once).1 (hc.trans hd.symm)
    simp only [any_cons, any_nil, Bool.or_false, Bool.or_eq_true, decide_eq_true_eq]
    simp only [Meaning, Nat.exists_lt_succ_right]
    generalize f (vertices.getD i 0) = x at *
    clear h; grind

theorem countClauses_hold {s} :
    Holds (Meaning f palette vertices sets) (countClauses p q s (sets.getD s #[]).toList) := by
  simp only [countClauses, holds_append, holds_flatMap, holds_cons, holds_nil, any_cons, any_nil,
    any_map, Bool.or_false, Bool.or_eq_true, decide_eq_true_eq, any_eq_true, Function.comp]
  simp only [Meaning]
  generalize (sets.getD s #[]).toList = members
  refine ⟨fun c _ => ⟨by grind, fun j _ => ?_⟩, by simp⟩
  rw [take_add_one, countP_append]
  generalize countP _ (take c palette) = before
  cases palette[c]? with
  | none => simp; omega
  | some x =>
    have : (∃ v ∈ members, some x = some (f v)) ↔ x ∈ members.map f := by simp [eq_comm]
    simp only [this]
    generalize members.map f = seen
    by_cases there : x ∈ seen <;> simp [there] <;> omega

theorem setClauses_hold {s} (short : palette.length ≤ q)
    (painted : ∀ v ∈ (sets.getD s #[]).toList, f v ∈ palette)
    (good : MoreColorsThan p f (· ∈ (sets.getD s #[]).toList) ∨
      HasUniqueColor f (· ∈ (sets.getD s #[]).toList)) :
    Holds (Meaning f palette vertices sets) (setClauses p q s (sets.getD s #[]).toList) := by
  refine holds_append.2 ⟨?_, ?_⟩
  · simp only [holds_flatMap, holds_ite, holds_cons, holds_nil, any_cons, any_nil, Bool.or_false,
      Bool.or_eq_true, decide_eq_true_eq]
    simp only [Meaning, Nat.min_def, Nat.max_def]
    clear good painted; grind
  by_cases one : HasUniqueColor f (· ∈ (sets.getD s #[]).toList)
  · split <;> simp only [holds_cons, holds_nil, countClauses_hold, any_cons, any_map,
      Bool.or_eq_true, any_eq_true, Function.comp, decide_eq_true_eq, iff_true, and_true]
    · exact .inr one
    · exact one
  have many := good.resolve_right one
  have count : p + 1 ≤ palette.countP (· ∈ (sets.getD s #[]).toList.map f) := by
    obtain ⟨list, inside, differ, long⟩ := many
    rw [countP_eq_length_filter]
    refine Nat.le_trans (by rw [length_map]; exact long) (differ.length_le_of_subset fun x hx => ?_)
    obtain ⟨v, hv, rfl⟩ := mem_map.1 hx
    exact mem_filter.2 ⟨painted v (inside v hv), decide_eq_true (mem_map_of_mem (inside v hv))⟩
  rw [if_pos ⟨Nat.le_trans count (Nat.le_trans countP_le_length short), many_of_no_unique many one⟩]
  simp only [holds_cons, countClauses_hold, any_cons, Bool.or_eq_true, decide_eq_true_eq, iff_true,
    and_true]
  exact .inl (by rwa [Meaning, take_of_length_le short])

theorem formula_holds {G : Graph} (centered : G.Centered p f) (few : G.ColorsAtMost f q)
    (connected : ∀ set ∈ sets, G.Connected (· ∈ set))
    (mem : ∀ v, v ∈ vertices ↔ ∃ set ∈ sets, v ∈ set) :
    ∃ meaning, Holds meaning (formula p q vertices sets) := by
  obtain ⟨palette, -, h⟩ := exists_palette (fun i => f (vertices.getD i 0)) vertices.size
  have short : palette.length ≤ q := by
    obtain ⟨all, length, among⟩ := few
    refine Nat.le_trans (h.once.length_le_of_subset fun x hx => ?_) length
    obtain ⟨i, hi, rfl⟩ := (h.mem x).1 hx
    obtain ⟨set, listed, inside⟩ := (mem (vertices.getD i 0)).1 (by simp [hi])
    exact among _ ((connected set listed).mem inside)
  refine ⟨Meaning f palette vertices sets, holds_append.2 ⟨holds_append.2
    ⟨colorClauses_hold h short, ?_⟩, holds_flatMap.2 fun s hs => ?_⟩⟩
  · simp only [sameClauses, holds_flatMap, holds_cons, holds_nil, any_cons, any_nil, Bool.or_false,
      Bool.or_eq_true, decide_eq_true_eq]
    simp only [Meaning]
    intro _ _ _ _; clear h mem connected; grind
  have listed : sets.getD s #[] ∈ sets := by simp [mem_range.1 hs]
  have good := centered (· ∈ (sets.getD s #[]).toList) ((connected _ listed).congr (by simp))
  split
  next u v pair positive =>
    rw [pair] at good
    obtain ⟨w, hw, only⟩ : HasUniqueColor f (· ∈ [u, v]) := Classical.byContradiction fun none => by
      have := many_of_no_unique (good.resolve_right none) none
      simp at this positive; omega
    have : f u = f v → u = v := by simp at hw only; clear h mem connected good; grind
    repeat' split
    all_goals simp [Meaning]
    all_goals omega
  next =>
    refine setClauses_hold short (fun v hv => ?_) good
    obtain ⟨i, hi, rfl⟩ := Array.getElem_of_mem ((mem v).2 ⟨_, listed, by simpa using hv⟩)
    exact (h.mem _).2 ⟨i, hi, by simp [hi]⟩

end Verified.MinimumColoring.Sets
