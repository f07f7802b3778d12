import Verified.Kinds.NearEmbedding
import Verified.Kinds.TreeDecomposition

namespace Verified.MinorStructure

structure Certificate where
  decomposition : TreeDecomposition.Certificate
  torsos : Array NearEmbedding.Certificate

def fields : Fields Certificate :=
  return { decomposition := ← TreeDecomposition.fields, torsos := ← field "torsos" }

structure Figures where
  torsos : Nat
  adhesion : Nat
  /-- The largest figures of any torso, and whether all are orientable. -/
  most : NearEmbedding.Figures

def Claim (G : Graph) (c : Certificate) (figures : Figures) : Prop :=
  let most := figures.most
  ∃ (D : G.TreeDecomposition) (N : ∀ t : Fin c.torsos.size, (D.torso t).NearEmbedding),
    c.decomposition.Describes D ∧ D.AdhesionAtMost figures.adhesion ∧
    figures.torsos = c.torsos.size ∧ (∀ t, D.tree.Node t ↔ t < c.torsos.size) ∧
    (∀ t : Fin c.torsos.size, c.torsos[t].Describes (D.bag t).toArray (N t) ∧
      (N t).AtMost most.apices most.vortices most.width most.genus) ∧
    (most.orientable ↔ ∀ t, (N t).drawing.Orientable)

open NearEmbedding (Host)

/-- What the torsos are built from. -/
structure Layout where
  bags : Array (Index Nat)
  adhesions : Array (Array Nat)
  children : Array (Array Nat)

def Layout.of (c : TreeDecomposition.Certificate) : Layout :=
  let bags := c.bags.map Index.of
  let count := c.bags.size
  { bags
    adhesions := c.bags.mapIdx fun t bag =>
      bag.filter fun v => (c.parents.getD t none).any fun s => (bags.getD s .empty).contains v
    children := groups count (fun t => (c.parents.getD t none).getD count) (List.range count) }

/-- An edge outside the adhesion set is found from an end whose highest node this is. So each
vertex's neighbors are read once in all. -/
def Layout.torso (layout : Layout) (adjacency : Array (Array Nat)) (t : Nat) : Host :=
  let bag := layout.bags.getD t .empty
  let adhesion := Index.of (layout.adhesions.getD t #[])
  { vertices := bag.keys
    edges := (bag.keys.filter (!adhesion.contains ·)).flatMap fun v =>
      ((adjacency.getD v #[]).filter bag.contains).map (v, ·)
    cliques := ((layout.children.getD t #[]).push t).map (layout.adhesions.getD · #[])
    base := adjacency.size }

variable {g : ArrayGraph} {c : TreeDecomposition.Certificate} {D : g.toGraph.TreeDecomposition}

theorem keys_bags (h : c.Describes D) (t) :
    ((Layout.of c).bags.getD t .empty).keys = (D.bag t).toArray := by
  by_cases inside : t < c.bags.size <;> simp [Layout.of, h.bag, inside]

theorem adhesions_eq (h : c.Describes D) (t) : ((Layout.of c).adhesions.getD t #[]).toList =
    (D.bag t).filter fun v => (D.tree.parent t).any (v ∈ D.bag ·) := by
  have has (s v) : ((c.bags.map Index.of).getD s .empty).contains v = decide (v ∈ D.bag s) := by
    have : ((c.bags.map Index.of).getD s .empty).keys = _ := keys_bags h s
    rw [Bool.eq_iff_iff, Index.contains_iff, this]; simp
  simp only [Layout.of, has, h.bag t, ← h.parent]
  by_cases inside : t < c.bags.size <;> simp [inside]

theorem torso_covers (h : c.Describes D) {t} (node : t < c.bags.size) :
    ((Layout.of c).torso g.adjacency t).Covers (D.torso t) := by
  have shared {t v} : v ∈ (Layout.of c).adhesions.getD t #[] ↔
      v ∈ D.bag t ∧ ∃ s, D.tree.parent t = some s ∧ v ∈ D.bag s := by
    rw [← Array.mem_toList_iff, adhesions_eq h]; simp [Option.any_eq_true]
  refine ⟨by simp only [Layout.torso, keys_bags h]; exact List.mem_toArray, ?_⟩
  intro u v ⟨hu, hv, _, joined⟩
  have clique (s) (near : s ∈ (Layout.of c).children.getD t #[] ∨ s = t)
      (both : u ∈ (Layout.of c).adhesions.getD s #[] ∧ v ∈ (Layout.of c).adhesions.getD s #[]) :
      ∃ clique ∈ ((Layout.of c).torso g.adjacency t).cliques, u ∈ clique ∧ v ∈ clique :=
    ⟨_, Array.mem_map_of_mem (Array.mem_push.2 near), both⟩
  have listed {u v} (hu : u ∈ D.bag t) (hv : v ∈ D.bag t) (edge : g.toGraph.Adj u v)
      (own : u ∉ (Layout.of c).adhesions.getD t #[]) :
      (u, v) ∈ ((Layout.of c).torso g.adjacency t).edges := by
    simp only [Layout.torso, Array.mem_flatMap, Array.mem_filter, Array.mem_map, Index.contains_iff,
      Bool.not_eq_true', Index.contains_eq_false, keys_bags h, List.mem_toArray]
    exact ⟨u, ⟨hu, own⟩, v, ⟨ArrayGraph.mem_adjacency.2 edge, hv⟩, rfl⟩
  rcases joined with edge | ⟨s, up | down, su, sv⟩
  · refine Decidable.byCases (fun su => Decidable.byCases (fun sv => ?_) fun own =>
      .inr (.inl (listed hv hu (Graph.symm _ edge) own))) fun own => .inl (listed hu hv edge own)
    exact .inr (.inr (clique t (.inr rfl) ⟨su, sv⟩))
  · exact .inr (.inr (clique t (.inr rfl) ⟨shared.2 ⟨hu, s, up, su⟩, shared.2 ⟨hv, s, up, sv⟩⟩))
  · refine .inr (.inr (clique s (.inl ((mem_groups node).2 ⟨?_, ?_⟩))
      ⟨shared.2 ⟨su, t, down, hu⟩, shared.2 ⟨sv, t, down, hv⟩⟩))
    · exact List.mem_range.2 ((h.node s).1 (D.tree.parent_mem down).1)
    · rw [← h.parent, down]; rfl

def most (each : List NearEmbedding.Figures) : NearEmbedding.Figures where
  apices := (each.map (·.apices)).max?.getD 0
  vortices := (each.map (·.vortices)).max?.getD 0
  width := (each.map (·.width)).max?.getD 0
  genus := (each.map (·.genus)).max?.getD 0
  orientable := each.all (·.orientable)

private theorem le_max {a : Int} {list : List Int} (mem : a ∈ list) : a ≤ list.max?.getD 0 := by
  cases h : list.max? with
  | none => simp [List.max?_eq_none_iff.1 h] at mem
  | some _ => exact (List.max?_eq_some_iff.1 h).2 a mem

def check (g : ArrayGraph) (c : Certificate) : Check Figures := do
  let _ ← TreeDecomposition.check g c.decomposition
  require (c.torsos.size == c.decomposition.bags.size) "minor-structure.torsos"
  let layout := Layout.of c.decomposition
  let adjacency := g.adjacency
  let results := c.torsos.mapIdx fun t => NearEmbedding.checkOn (layout.torso adjacency t)
  forEach results.size fun t _ => do let _ ← results[t]
  return ⟨c.torsos.size, largest layout.adhesions,
    most (results.toList.filterMap (·.toOption))⟩

theorem check_sound {g c figures} (h : check g c = .ok figures) : Claim g.toGraph c figures := by
  simp only [check, bind_ok, exists_unit, require_ok, pure_ok, beq_iff_eq, forEach_ok, and_true,
    Array.size_mapIdx, Array.getElem_mapIdx] at h
  obtain ⟨_, decomposition, count, checked, rfl⟩ := h
  obtain ⟨D, describes, -⟩ := TreeDecomposition.check_sound decomposition
  have each (t : Fin c.torsos.size) := Classical.indefiniteDescription _ (checked t t.2)
  have near (t : Fin c.torsos.size) := Classical.indefiniteDescription _ <|
    NearEmbedding.checkOn_sound (each t).2 (torso_covers describes (count ▸ t.2)) fun _ mem =>
      Nat.lt_of_lt_of_eq (D.vertices ((describes.node _).2 (count ▸ t.2)) mem) g.size_adjacency.symm
  generalize hl : List.filterMap _ _ = list
  have mem (f) : f ∈ list ↔ ∃ t, (each t).1 = f := by
    simp only [← hl, List.mem_filterMap, Array.mem_toList_iff, Array.mem_mapIdx]
    constructor
    · rintro ⟨_, ⟨t, ht, rfl⟩, same⟩
      exact ⟨⟨t, ht⟩, Option.some.inj ((congrArg Except.toOption (each ⟨t, ht⟩).2).symm.trans same)⟩
    · rintro ⟨t, rfl⟩
      exact ⟨_, ⟨t, t.2, (each t).2⟩, rfl⟩
  refine ⟨D, fun t => (near t).1, describes, fun s t parent => ?_, rfl, count ▸ describes.node,
    fun t => ⟨keys_bags describes t ▸ (near t).2.1, ?_⟩, ?_⟩
  · have inside : t < (Layout.of c.decomposition).adhesions.size := by
      simpa [Layout.of] using (describes.node t).1 (D.tree.parent_mem parent).1
    refine Nat.le_trans (Nat.le_of_eq ?_) (size_le_largest inside)
    simpa [inside, parent, List.countP_eq_length_filter] using
      (congrArg List.length (adhesions_eq describes t)).symm
  · have own := (near t).2.2
    have listed {β} (f : NearEmbedding.Figures → β) :=
      List.mem_map_of_mem (f := f) ((mem _).2 ⟨t, rfl⟩)
    exact ⟨own.apices ▸ List.le_max?_getD_of_mem (listed (·.apices)),
      own.vortices ▸ List.le_max?_getD_of_mem (listed (·.vortices)),
      fun i j => Nat.le_trans (own.width i j)
        (Nat.succ_le_succ (List.le_max?_getD_of_mem (listed (·.width)))),
      _, le_max (listed (·.genus)), own.genus⟩
  · simp only [most, List.all_eq_true, mem, forall_exists_index, forall_apply_eq_imp_iff]
    exact forall_congr' fun t => (near t).2.2.orientable

def kind : Kind where
  name := "minor-structure"
  Certificate
  Figures
  fields
  check g c _ := check g c
  Claim
  sound := check_sound
  sentence f := s!"a tree decomposition of adhesion {f.adhesion}, whose {f.torsos} torsos are " ++
    s!"({f.most.apices}, {f.most.vortices}, {f.most.width}, {f.most.genus})-nearly embeddable"
  facts f := [("torsos", toString f.torsos), ("adhesion", toString f.adhesion)] ++ f.most.facts

end Verified.MinorStructure
