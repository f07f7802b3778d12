import Verified.Basic.Geodesics
import Verified.Kinds.SurfaceEmbedding

namespace Verified.CutGraph

structure Certificate where
  embedding : SurfaceEmbedding.Certificate
  geodesics : Array (Array Nat)
  witnesses : Array Geodesics.Witness
  edges : Array (Nat × Nat)

def fields : Fields Certificate := return {
  embedding := ← field "embedding", geodesics := ← field "geodesics",
  witnesses := ← field "witnesses", edges := ← field "edges" }

structure Figures where
  embedding : SurfaceEmbedding.Figures
  geodesics : Nat

/-- `K` has the listed edges, and is covered by the listed paths: disjoint geodesics of `G`. -/
structure Describes (G : Graph) (c : Certificate) (K : Graph) : Prop where
  vertices (v) : K.V v ↔ v ∈ (Parts.lists c.geodesics).flatten
  edges (u v) : K.Adj u v ↔ (u, v) ∈ c.edges ∨ (v, u) ∈ c.edges
  disjoint : (Parts.lists c.geodesics).flatten.Nodup
  geodesics : ∀ path ∈ Parts.lists c.geodesics,
    G.Geodesic path ∧ ∀ i (h : i + 1 < path.length), K.Adj path[i] path[i + 1]

def Claim (G : Graph) (c : Certificate) (figures : Figures) : Prop :=
  figures.geodesics = c.geodesics.size ∧
  ∃ E K, SurfaceEmbedding.Describes G c.embedding figures.embedding E ∧ Describes G c K ∧
    E.CutGraph K

/-- Measures the embedding that `d` gives to some of its vertices and edges. -/
def measurePart (d : Drawing) (vertices : Array Nat) (keep : Nat → Nat → Bool) :
    Check Drawing.Figures := do
  let part := Drawing.of vertices (fun v => (d.ring v).keys.filter (keep v)) d.twisted
  require part.valid "cut-graph.edges"
  part.measure

theorem measurePart_sound {d E vertices keep figures}
    (h : measurePart d vertices keep = .ok figures)
    (shows : d.Shows E) (H : Graph) (mem : ∀ v, v ∈ vertices ↔ H.V v)
    (edges : ∀ v u, H.V v → (H.Adj v u ↔ E.graph.Adj v u ∧ keep v u)) :
    ∃ part, E.Restriction H part ∧ part.Faces figures.faces ∧ part.EulerGenus figures.genus ∧
      Orbits part.graph.V part.graph.Adj figures.components := by
  simp only [measurePart, bind_ok, exists_unit, require_ok] at h
  obtain ⟨part, drawn⟩ := Drawing.exists_embedding h.1
  have ⟨faces, genus, _, components⟩ := drawn.measure h.2
  refine ⟨part, ⟨Graph.ext (fun v => drawn.vertices.symm.trans (mem v)) fun v u => ?_, fun v => ?_,
    drawn.twisted.trans shows.twisted.symm⟩, faces, genus, components⟩
  · rw [drawn.adj_of, Array.mem_filter, mem, shows.adj]
    exact ⟨fun h => (edges v u h.1).2 h.2, fun h => ⟨H.left_mem h, (edges v u (H.left_mem h)).1 h⟩⟩
  · rw [drawn.rotation, Drawing.ring_of, shows.rotation]
    split <;> simp

def checkComponents (d : Drawing) (onCut : Nat → Bool) (cut : PairSet) : Check Unit := do
  let found ← d.components
  let members := groups found.roots.size (fun v => found.label.getD (d.vertices.find v) 0)
    d.vertices.keys.toList
  forEach found.roots.size fun i _ => do
    let whole ← measurePart d (members.getD i #[]) fun _ _ => true
    let part ← measurePart d ((members.getD i #[]).filter onCut) cut.has
    require (part.components != 0) "cut-graph.components"
    require (part.components == 1 && part.faces == 1 && part.genus == whole.genus) "cut-graph.disk"

theorem checkComponents_sound {d E onCut cut} {K : Graph} (h : checkComponents d onCut cut = .ok ())
    (shows : d.Shows E) (subgraph : K.SubgraphEmbedding E.graph id)
    (vertices : ∀ v, onCut v ↔ K.V v) (edges : ∀ u v, cut.has u v ↔ K.Adj u v) : E.CutGraph K := by
  simp only [checkComponents, bind_ok, exists_unit, require_ok, forEach_ok, Bool.and_eq_true,
    beq_iff_eq] at h
  obtain ⟨found, labelled, each⟩ := h
  have labels := shows.components labelled
  refine ⟨subgraph, fun {v} hv => ?_⟩
  obtain ⟨_, whole, _, part, -, ⟨connected, oneFace⟩, sameGenus⟩ := each _ (labels.below hv)
  generalize hm : Array.getD (groups ..) _ _ = members at whole part
  have mem (u) : u ∈ members ↔ E.graph.V u ∧ Orbit E.graph.Adj v u := by
    rw [← hm, mem_groups (labels.below hv), Array.mem_toList_iff, shows.vertices]
    exact and_congr_right fun hu => eq_comm.trans (labels.same hv hu)
  obtain ⟨whole, isWhole, -, genus, -⟩ := measurePart_sound whole shows
    (E.graph.induce (Orbit E.graph.Adj v)) mem fun _ _ inside =>
      ⟨fun h => ⟨h.1, rfl⟩, fun h => ⟨h.1, inside.2, inside.2.step (.inl h.1)⟩⟩
  obtain ⟨part, isPart, faces, partGenus, components⟩ := measurePart_sound part shows
    (K.induce (Orbit E.graph.Adj v))
    (fun u => by
      rw [Array.mem_filter, mem, vertices]
      exact ⟨fun h => ⟨h.2, h.1.2⟩, fun h => ⟨⟨subgraph.vertices h.1, h.2⟩, h.1⟩⟩)
    fun _ _ inside => ⟨fun h => ⟨subgraph.edges h.1, (edges _ _).2 h.1⟩,
      fun h => ⟨(edges _ _).1 h.2, inside.2, inside.2.step (.inl h.1)⟩⟩
  exact ⟨whole, part, _, isWhole, isPart, Orbits.connected (connected ▸ components),
    oneFace ▸ faces, sameGenus ▸ partGenus, genus⟩

def check (g : ArrayGraph) (c : Certificate) : Check Figures := do
  let d := c.embedding.drawing
  let embedding ← SurfaceEmbedding.checkDrawing g c.embedding d
  let _ ← Parts.checkDisjoint g.n c.geodesics
  Geodesics.check g c.geodesics c.witnesses
  let vertices := Index.of (Parts.lists c.geodesics).flatten.toArray
  let cut := PairSet.of c.edges
  require (cut.index.distinct && c.edges.all fun (u, v) =>
    vertices.contains u && vertices.contains v && (d.ring u).contains v) "cut-graph.edges"
  require (c.geodesics.all fun path => (path.size - 1).all fun i _ => cut.has path[i] path[i + 1])
    "cut-graph.geodesics"
  checkComponents d vertices.contains cut
  return { embedding, geodesics := c.geodesics.size }

theorem check_sound {g c figures} (h : check g c = .ok figures) : Claim g.toGraph c figures := by
  simp only [check, bind_ok, exists_unit, require_ok, pure_ok, Bool.and_eq_true, Array.all_eq_true',
    all_below, Prod.forall, Index.contains_iff, Index.keys_of, List.mem_toArray,
    PairSet.has_of] at h
  obtain ⟨_, embedding, _, disjoint, geodesics, ⟨-, listed⟩, paths, components, rfl⟩ := h
  obtain ⟨E, shows, describes⟩ := SurfaceEmbedding.checkDrawing_sound embedding
  have disjoint := Parts.checkDisjoint_sound disjoint
  have inside {v} (h : v ∈ (Parts.lists c.geodesics).flatten) : v < g.n :=
    (Parts.mem_flatten.1 h).elim fun _ => disjoint.vertices
  have edge {u v} (h : (u, v) ∈ c.edges ∨ (v, u) ∈ c.edges) : E.graph.Adj u v :=
    h.elim (shows.adj.1 <| listed _ _ · |>.2) fun h => E.graph.symm (shows.adj.1 (listed _ _ h).2)
  let K : Graph :=
    { V := (· ∈ (Parts.lists c.geodesics).flatten)
      Adj u v := (u, v) ∈ c.edges ∨ (v, u) ∈ c.edges
      finite := ⟨g.n, fun _ => inside⟩
      symm := Or.symm
      irrefl h := E.graph.irrefl (edge h)
      left_mem h := h.elim (listed _ _ · |>.1.1) (listed _ _ · |>.1.2) }
  refine ⟨rfl, E, K, describes,
    ⟨fun _ => .rfl, fun _ _ => .rfl, disjoint.nodup, fun path mem => ?_⟩,
    checkComponents_sound components shows
      ⟨fun h => describes.graph ▸ inside h, fun _ _ => id, edge⟩
      (fun _ => Index.contains_iff.trans List.mem_toArray) fun _ _ => PairSet.has_of⟩
  refine ⟨Geodesics.check_sound disjoint geodesics path mem, fun i h => ?_⟩
  obtain ⟨_, _, rfl⟩ := Parts.mem_lists.1 mem
  exact paths _ (Array.getElem_mem _) i (Nat.lt_sub_of_add_lt h)

def kind : Kind where
  name := "cut-graph"
  Certificate
  Figures
  fields
  check g c _ := check g c
  Claim
  sound := check_sound
  sentence f := s!"a cut-graph on {f.geodesics} geodesics in " ++
    SurfaceEmbedding.surface f.embedding.genus f.embedding.orientable
  facts f := f.embedding.facts ++ [("geodesics", toString f.geodesics)]

end Verified.CutGraph
