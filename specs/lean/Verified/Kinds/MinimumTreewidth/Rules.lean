import Verified.Basic.Minors

/-! The two rules that bound treewidth from below. -/

namespace Verified

/-- Of some subtrees, take the one whose top is deepest. That top is in each that meets it. -/
theorem Forest.exists_lowest {F : Forest} {α} {Index : α → Prop} (S : α → VertexSet)
    (connected : ∀ i, Index i → F.graph.Connected (S i)) (nonempty : ∃ i, Index i) :
    ∃ i t, Index i ∧ S i t ∧ ∀ j s, Index j → S i s → S j s → S j t := by
  obtain ⟨nodes, -, listed⟩ := F.finite.exists_list
  have shallow (t) (node : F.Node t) := List.le_max?_getD_of_mem (k := 0)
    (List.mem_map_of_mem (f := F.depth) ((listed t).2 node))
  generalize Option.getD _ 0 = deepest at shallow
  let Top (i t) :=
    S i t ∧ ∀ s, S i s → F.Ancestor t s ∧ ∀ r, F.Ancestor t r → F.Ancestor r s → S i r
  have top (i) (h : Index i) : ∃ t, Top i t := Forest.exists_top_between (connected i h)
  obtain ⟨t, ⟨i, hi, ht⟩, lowest⟩ := exists_least (deepest - F.depth ·)
    (S := fun t => ∃ i, Index i ∧ Top i t)
    (nonempty.elim fun i h => (top i h).imp fun _ ht => ⟨i, h, ht⟩)
  refine ⟨i, t, hi, ht.1, fun j s hj si sj => ?_⟩
  obtain ⟨r, hr⟩ := top j hj
  have above := (ht.2 s si).1
  obtain ⟨other, between⟩ := hr.2 s sj
  rcases other.total above with higher | lower
  · exact between t higher above
  · have := lowest r ⟨j, hj, hr⟩
    have := shallow r ((connected j hj).mem hr.1)
    exact (lower.eq_or_depth_lt.resolve_right (by omega)) ▸ hr.1

namespace Graph.TreeDecomposition

variable {G : Graph} (D : G.TreeDecomposition)

/-- Some bag has all of these vertices. -/
def Holds (held : List Nat) : Prop := ∃ t, D.tree.Node t ∧ held ⊆ D.bag t

variable {D} in
theorem Holds.length_le {held width} (h : D.Holds held) (narrow : D.WidthAtMost width)
    (nodup : held.Nodup) : held.length ≤ width + 1 := by
  obtain ⟨t, node, sub⟩ := h
  have := nodup.length_le_of_subset sub
  have := narrow.2 t node
  omega

/-- The rule of degrees: some vertex is in a bag with all its neighbors. -/
theorem exists_leaf (nonempty : ∃ v, G.V v) :
    ∃ v t, G.V v ∧ D.tree.Node t ∧ v ∈ D.bag t ∧ ∀ u, G.Adj v u → u ∈ D.bag t := by
  obtain ⟨v, t, hv, ht, all⟩ := Forest.exists_lowest _ (fun _ => D.connected) nonempty
  refine ⟨v, t, hv, ht.1, ht.2, fun u edge => ?_⟩
  obtain ⟨s, node, mv, mu⟩ := D.edges edge
  exact (all u s (G.right_mem edge) ⟨node, mv⟩ ⟨node, mu⟩).2

variable {D} in
/-- The rule of lines: a connected set that is adjacent to all held vertices adds one to them. -/
theorem Holds.extend {held link} (h : D.Holds held) (connected : G.Connected link)
    (adjacent : ∀ u ∈ held, ∃ v, link v ∧ G.Adj u v) : ∃ v, link v ∧ D.Holds (v :: held) := by
  obtain ⟨start, node, sub⟩ := h
  let S : Option Nat → VertexSet
    | none, t => D.tree.Node t ∧ ∃ v ∈ D.bag t, link v
    | some u, t => D.tree.Node t ∧ u ∈ D.bag t
  let Index (i : Option Nat) := ∀ u, i = some u → u ∈ held
  have subtree : ∀ i, Index i → D.tree.graph.Connected (S i)
    | none, _ => D.connected_meeting connected
    | some u, h => D.connected (D.vertices node (sub (h u rfl)))
  have touch (u) (h : u ∈ held) : ∃ s, S (some u) s ∧ S none s :=
    have ⟨v, hv, edge⟩ := adjacent u h
    (D.edges edge).imp fun _ ⟨node, mu, mv⟩ => ⟨⟨node, mu⟩, node, v, mv, hv⟩
  have meet : ∀ i j, Index i → Index j → ∃ s, S i s ∧ S j s
    | none, none, h, _ => (subtree _ h).nonempty.imp fun _ h => ⟨h, h⟩
    | some u, none, h, _ => touch u (h u rfl)
    | none, some u, _, h => (touch u (h u rfl)).imp fun _ => And.symm
    | some u, some v, hu, hv => ⟨start, ⟨node, sub (hu u rfl)⟩, node, sub (hv v rfl)⟩
  obtain ⟨i, t, hi, -, all⟩ := Forest.exists_lowest S subtree ⟨none, nofun⟩
  have common (j) (hj : Index j) : S j t := (meet i j hi hj).elim fun s h => all j s hj h.1 h.2
  obtain ⟨node, v, mem, hv⟩ := common none nofun
  exact ⟨v, hv, t, node, List.cons_subset.2
    ⟨mem, fun u hu => (common (some u) fun _ same => Option.some.inj same ▸ hu).2⟩⟩

end Graph.TreeDecomposition
end Verified
