import Verified.Basic.Colors
import Verified.Basic.Forests

/-! How a connected set lies in a tree decomposition. Nothing here is run. -/

namespace Verified.Graph.TreeDecomposition

variable {G : Graph} (D : G.TreeDecomposition)

/-- `home v` is the highest node that holds `v`, so `v` is in its margin. -/
structure Homes (home : Nat → Nat) : Prop where
  node {v} : G.V v → D.tree.Node (home v)
  mem {v} : G.V v → v ∈ D.bag (home v)
  above {v t} : D.tree.Node t → v ∈ D.bag t → D.tree.Ancestor (home v) t
  between {v s t} : D.tree.Node t → v ∈ D.bag t → D.tree.Ancestor (home v) s →
    D.tree.Ancestor s t → v ∈ D.bag s

/-- An arc of the skeleton leads from a node's margin to its adhesion set. -/
def Arc (home : Nat → Nat) (u v : Nat) : Prop := v ∈ D.bag (home u) ∧ home v ≠ home u

/-- The ends of each path of 1 to `p` arcs have homes of different labels. -/
def Apart (home : Nat → Nat) (p : Nat) (label : Nat → Int) : Prop :=
  ∀ (path : Nat → Nat) k, k < p → (∀ i ≤ k + 1, G.V (path i)) →
    (∀ i ≤ k, D.Arc home (path i) (path (i + 1))) →
    label (home (path (k + 1))) ≠ label (home (path 0))

/-- The bag of `z`, where what it shares with each child's is made a clique. -/
def lowerTorso (z : Nat) : Graph where
  V v := G.V v ∧ v ∈ D.bag z
  Adj u v := (G.V u ∧ u ∈ D.bag z) ∧ (G.V v ∧ v ∈ D.bag z) ∧ u ≠ v ∧
    (G.Adj u v ∨ ∃ child, D.tree.parent child = some z ∧ u ∈ D.bag child ∧ v ∈ D.bag child)
  finite := G.finite.subset fun _ => And.left
  symm := fun ⟨hu, hv, ne, h⟩ => ⟨hv, hu, ne.symm, h.imp G.symm (.imp fun _ h => ⟨h.1, h.2.symm⟩)⟩
  irrefl h := h.2.2.1 rfl
  left_mem := And.left

variable {D} {home : Nat → Nat} {S : VertexSet}

theorem Homes.of_margins (h : ∀ t v, D.tree.Node t → v ∈ D.bag t →
    home v = t ∨ ∃ s, D.tree.parent t = some s ∧ v ∈ D.bag s) : D.Homes home := by
  have top {v} (hv : G.V v) : (D.tree.Node (home v) ∧ v ∈ D.bag (home v)) ∧
      ∀ t, D.tree.Node t ∧ v ∈ D.bag t → D.tree.Ancestor (home v) t ∧
        ∀ s, D.tree.Ancestor (home v) s → D.tree.Ancestor s t → D.tree.Node s ∧ v ∈ D.bag s := by
    obtain ⟨top, inside, all⟩ := Forest.exists_top_between (D.connected hv)
    rcases h top v inside.1 inside.2 with rfl | ⟨s, parent, mem⟩
    · exact ⟨inside, all⟩
    · have := (all s ⟨(D.tree.parent_mem parent).2, mem⟩).1.depth_le
      have := D.tree.depth_child parent
      omega
  exact ⟨fun hv => (top hv).1.1, fun hv => (top hv).1.2,
    fun node mem => ((top (D.vertices node mem)).2 _ ⟨node, mem⟩).1,
    fun node mem a b => (((top (D.vertices node mem)).2 _ ⟨node, mem⟩).2 _ a b).2⟩

/-- A connected set lies below the home of `u`, unless it has an arc from `u`. -/
theorem Homes.arc_or_below (homes : D.Homes home) (connected : G.Connected S) {u} (hu : S u) :
    (∃ v, S v ∧ D.Arc home u v) ∨ ∀ v, S v → D.tree.Ancestor (home u) (home v) := by
  refine Classical.or_iff_not_imp_left.2 fun none =>
    connected.spread _ hu .refl fun a b _ hb edge below => ?_
  obtain ⟨t, node, ma, mb⟩ := D.edges edge
  have over := below.trans (homes.above node ma)
  refine (over.total (homes.above node mb)).elim id fun higher => ?_
  have same : home b = home u := Classical.byContradiction fun ne =>
    none ⟨b, hb, homes.between node mb higher over, ne⟩
  exact same ▸ .refl

/-- From each vertex of a connected set, a path of arcs within the set leads to its top node. -/
theorem Homes.exists_top (homes : D.Homes home) (connected : G.Connected S) :
    ∃ x, S x ∧ (∀ v, S v → D.tree.Ancestor (home x) (home v)) ∧ ∀ u, S u →
      ∃ (path : Nat → Nat) (k : Nat), path 0 = u ∧ home (path k) = home x ∧ (∀ i, S (path i)) ∧
        ∀ i < k, D.Arc home (path i) (path (i + 1)) := by
  obtain ⟨x, hx, least⟩ := exists_least (fun v => D.tree.depth (home v)) connected.nonempty
  have rises {u v} (hu : S u) (arc : D.Arc home u v) :=
    (homes.above (homes.node (connected.mem hu)) arc.1).eq_or_depth_lt.resolve_left arc.2
  have below := (homes.arc_or_below connected hx).resolve_left fun ⟨v, hv, arc⟩ =>
    Nat.not_lt.2 (least v hv) (rises hx arc)
  refine ⟨x, hx, below, fun u hu => ?_⟩
  induction depth : D.tree.depth (home u) using Nat.strongRecOn generalizing u with
  | ind n ih =>
    rcases homes.arc_or_below connected hu with ⟨v, hv, arc⟩ | top
    · obtain ⟨path, k, rfl, ends, inside, arcs⟩ := ih _ (depth ▸ rises hu arc) v hv rfl
      exact ⟨fun | 0 => u | i + 1 => path i, k + 1, rfl, ends, fun | 0 => hu | i + 1 => inside i,
        fun | 0, _ => arc | i + 1, lt => arcs i (by omega)⟩
    · exact ⟨fun _ => u, 0, rfl, (top x hx).antisymm (below u hu), fun _ => hu, nofun⟩

/-- With at most `p` colors, those of the top margin occur nowhere else in a connected set. -/
theorem Homes.climb (homes : D.Homes home) (connected : G.Connected S) {p label} {color : Coloring}
    (apart : D.Apart home p label)
    (fixes : ∀ u v, S u → S v → color u = color v → label (home u) = label (home v)) :
    MoreColorsThan p color S ∨ ∃ x, S x ∧ (∀ v, S v → D.tree.Ancestor (home x) (home v)) ∧
      ∀ u v, S u → S v → color u = color v → home v = home x → home u = home x := by
  obtain ⟨x, hx, below, paths⟩ := homes.exists_top connected
  refine Classical.or_iff_not_imp_left.2 fun few => ⟨x, hx, below, fun u v hu hv same top => ?_⟩
  obtain ⟨path, k, rfl, ends, inside, arcs⟩ := paths u hu
  have differ (i j) (lt : i < j) (le : j ≤ k) (short : j ≤ p) :
      label (home (path j)) ≠ label (home (path i)) := by
    obtain ⟨d, rfl⟩ := Nat.exists_eq_add_of_lt lt
    exact apart (fun d => path (i + d)) d (by omega) (fun _ _ => connected.mem (inside _))
      fun d _ => arcs (i + d) (by omega)
  by_cases long : p ≤ k
  · exact (few (.of_sequence path (fun i _ => inside i) fun i j lt le same =>
      differ i j lt (by omega) le (fixes _ _ (inside j) (inside i) same.symm))).elim
  · cases k with
    | zero => exact ends
    | succ k =>
      exact (differ 0 (k + 1) (by omega) (by omega) (by omega)
        (by rw [ends, ← top, fixes _ _ hu hv same])).elim

private theorem exists_child {F : Forest} {z t} (h : F.Ancestor z t) (ne : t ≠ z) :
    ∃ child, F.parent child = some z ∧ F.Ancestor child t := by
  induction h with
  | refl => exact (ne rfl).elim
  | @step s t _ parent ih =>
    by_cases same : s = z
    · exact ⟨t, same ▸ parent, .refl⟩
    · exact (ih same).imp fun _ h => ⟨h.1, .step h.2 parent⟩

/-- What a connected set has in its top margin is connected in that node's torso. -/
theorem Homes.connected_torso (homes : D.Homes home) (connected : G.Connected S) {x} (hx : S x)
    (below : ∀ v, S v → D.tree.Ancestor (home x) (home v)) :
    (D.lowerTorso (home x)).Connected fun v => S v ∧ home v = home x := by
  have vertex {v} (h : S v ∧ home v = home x) : (D.lowerTorso (home x)).V v :=
    ⟨connected.mem h.1, h.2 ▸ homes.mem (connected.mem h.1)⟩
  refine .of_spread x (vertex ⟨hx, rfl⟩) ⟨hx, rfl⟩ fun P start step v ⟨hv, top⟩ => ?_
  have across {a b} (ha : S a ∧ home a = home x) (hb : S b ∧ home b = home x) (pa : P a) (joined) :=
    if same : a = b then same ▸ pa else step a b ha hb ⟨vertex ha, vertex hb, same, joined⟩ pa
  -- Below a child, the set has come in through that child's adhesion set.
  let Entered (child) := ∀ w, S w ∧ home w = home x → w ∈ D.bag child → P w
  have lower {child t} (parent : D.tree.parent child = some (home x))
      (over : D.tree.Ancestor child t) : t ≠ home x := fun same => by
    have := (same ▸ over).depth_le; have := D.tree.depth_child parent; omega
  refine (connected.spread (fun w => home w = home x ∧ P w ∨ ∃ child,
    D.tree.parent child = some (home x) ∧ D.tree.Ancestor child (home w) ∧ Entered child)
    hx (.inl ⟨rfl, start⟩) ?_ v hv).elim And.right fun ⟨_, parent, over, _⟩ =>
      (lower parent over top).elim
  intro a b ha hb edge reached
  obtain ⟨t, node, ma, mb⟩ := D.edges edge
  by_cases topB : home b = home x
  · refine .inl ⟨topB, ?_⟩
    rcases reached with ⟨topA, pa⟩ | ⟨child, parent, over, entered⟩
    · exact across ⟨ha, topA⟩ ⟨hb, topB⟩ pa (.inl edge)
    · exact entered b ⟨hb, topB⟩
        (homes.between node mb (topB ▸ .of_parent parent) (over.trans (homes.above node ma)))
  · rcases reached with ⟨topA, pa⟩ | ⟨child, parent, over, entered⟩
    · obtain ⟨child, parent, over⟩ := exists_child (below b hb) topB
      have := homes.between node ma (topA ▸ .of_parent parent) (over.trans (homes.above node mb))
      exact .inr ⟨child, parent, over, fun w hw mem =>
        across ⟨ha, topA⟩ hw pa (.inr ⟨child, parent, this, mem⟩)⟩
    · refine .inr ⟨child, parent, ?_, entered⟩
      refine ((over.trans (homes.above node ma)).total (homes.above node mb)).elim id fun up => ?_
      rcases up.eq_or_parent with same | ⟨s, same, up⟩
      · exact same ▸ .refl
      · cases parent.symm.trans same
        exact (topB (up.antisymm (below b hb))).elim

end Verified.Graph.TreeDecomposition
