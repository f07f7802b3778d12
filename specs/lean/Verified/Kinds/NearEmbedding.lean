import Verified.Kinds.NearEmbedding.Vortices
import Verified.Kinds.SurfaceEmbedding

namespace Verified.NearEmbedding

structure Certificate where
  apices : Array Nat
  vortices : Array ListedVortex
  rotations : Array (Array Int)
  twisted : Array (Int × Int)

def fields : Fields Certificate := return {
  apices := ← field "apices", vortices := ← field "vortices",
  rotations := ← field "rotations", twisted := ← field "twisted" }

instance : Decode Certificate := .object fields

structure Figures where
  apices : Nat
  vortices : Nat
  width : Nat
  genus : Int
  orientable : Bool
  deriving DecidableEq

/-- The certificate's hubs -1, -2, ... are the vertices `base`, `base + 1`, ... of the drawing. -/
def name (base : Nat) : Int → Nat
  | .ofNat v => v
  | .negSucc i => base + i

/-- The certificate lists `N`, with the rotations in the given order of the vertices. -/
structure Certificate.Describes (c : Certificate) (order : Array Nat) {G : Graph}
    (N : G.NearEmbedding) : Prop where
  apices : N.apices = c.apices.toList
  count : N.vortices = c.vortices.size
  vortices (i : Fin N.vortices) : (N.vortex i).boundary = c.vortices[i].boundary.toList ∧
    ∀ j, (N.vortex i).bag j = (c.vortices[i].bags.getD j #[]).toList
  drawing : ∃ base, (∀ i, N.hub i = base + i) ∧
    (∀ i (h : i < order.size),
      N.drawing.rotation order[i] = ((c.rotations.getD i #[]).map (name base)).toList) ∧
    let pairs := c.twisted.map fun (u, v) => (name base u, name base v)
    ∀ u v, N.drawing.twisted u v ↔ (u, v) ∈ pairs ∨ (v, u) ∈ pairs

structure Figures.Of (figures : Figures) {G : Graph} (N : G.NearEmbedding) : Prop where
  apices : N.apices.length = figures.apices
  vortices : N.vortices = figures.vortices
  width (i j) : ((N.vortex i).bag j).length ≤ figures.width + 1
  genus : N.drawing.EulerGenus figures.genus
  orientable : figures.orientable ↔ N.drawing.Orientable

def Claim (G : Graph) (c : Certificate) (figures : Figures) : Prop :=
  ∃ N : G.NearEmbedding, c.Describes (.range c.rotations.size) N ∧ figures.Of N

/-- The graph to be embedded. Its cliques are not spelled out, since they may be large. -/
structure Host where
  vertices : Array Nat
  edges : Array (Nat × Nat)
  cliques : Array (Array Nat)
  /-- Above every vertex. -/
  base : Nat

structure Host.Covers (host : Host) (G : Graph) : Prop where
  vertices {v} : v ∈ host.vertices ↔ G.V v
  edges {u v} : G.Adj u v →
    (u, v) ∈ host.edges ∨ (v, u) ∈ host.edges ∨ ∃ clique ∈ host.cliques, u ∈ clique ∧ v ∈ clique

/-- Only edges, rims and spokes are drawn. The claim does not rest on this. -/
def drawsNoMore (host : Host) (vortices : Array ListedVortex) (d : Drawing) : Bool := Id.run do
  let allow (allowed : Array Bool) (v u : Nat) :=
    if (d.ring v).contains u then allowed.setIfInBounds (d.dart v u) true else allowed
  let mut allowed := Array.replicate (d.offsets.back?.getD 0) false
  for (u, v) in host.edges do
    allowed := allow (allow allowed u v) v u
  for clique in host.cliques do
    let drawn := clique.filter d.vertices.contains
    for v in drawn do
      allowed := drawn.foldl (allow · v ·) allowed
  for (vortex, i) in vortices.zipIdx do
    for (v, j) in vortex.boundary.zipIdx do
      for u in [host.base + i, vortex.boundary.getD ((j + 1) % vortex.boundary.size) v] do
        allowed := allow (allow allowed u v) v u
  return d.vertices.keys.all fun v => (d.ring v).keys.all fun u =>
    u != v && d.vertices.contains u && allowed.getD (d.dart v u) false

def checkOn (host : Host) (c : Certificate) : Check Figures := do
  let base := host.base
  let vertices := Index.of host.vertices
  let apices := Index.of c.apices
  require (apices.distinct && c.apices.all vertices.contains) "near-embedding.apices"
  let table := spans vertices c.vortices
  let span (v : Nat) := table.getD (vertices.find v) none
  checkVortices vertices apices c.vortices span
  require (vertices.distinct && c.rotations.size == host.vertices.size) "embedding.rotation-count"
  let boundaries := c.vortices.map (Index.of ·.boundary)
  let drawn (v : Nat) :=
    !apices.contains v && (span v).all fun s => boundaries[s.vortex]?.any (·.contains v)
  let listed (v : Nat) := c.rotations.getD (vertices.find v) #[]
  require (host.vertices.all fun v => drawn v || listed v == #[]) "near-embedding.undrawn"
  let d := Drawing.of (host.vertices.filter drawn ++ .ofFn fun i : Fin c.vortices.size => base + i)
    (fun v => if v < base then (listed v).map (name base)
      else c.vortices[v - base]?.elim #[] (·.boundary))
    (.of (c.twisted.map fun (u, v) => (name base u, name base v)))
  require (c.rotations.all (·.all (· < base)) && drawsNoMore host c.vortices d)
    "near-embedding.drawn"
  let covered (u v : Nat) := apices.contains u || apices.contains v || (d.ring u).contains v ||
    (span u).any fun s => (span v).any fun t =>
      s.vortex = t.vortex ∧ s.first ≤ t.last ∧ t.first ≤ s.last
  require (host.edges.all (fun (u, v) => covered u v) && host.cliques.all fun clique =>
    clique.all fun u => apices.contains u || clique.all fun v => u == v || covered u v)
    "near-embedding.edges"
  require d.valid "embedding.rotation"
  require (c.twisted.all (fun (u, v) => u < base && v < base) && d.twistsFit) "embedding.twisted"
  let surface ← d.measure
  return { apices := c.apices.size, vortices := c.vortices.size, genus := surface.genus,
           width := largest (c.vortices.flatMap (·.bags)) - 1,
           orientable := surface.orientable }

theorem checkOn_sound {host c figures} {G : Graph} (h : checkOn host c = .ok figures)
    (covers : host.Covers G) (below : ∀ v, G.V v → v < host.base) :
    ∃ N : G.NearEmbedding, c.Describes host.vertices N ∧ figures.Of N := by
  unfold checkOn at h
  extract_lets base vertices apices table span boundaries drawn listed d covered at h
  simp only [bind_ok, exists_unit, require_ok, pure_ok, Bool.and_eq_true, Array.all_eq_true',
    Bool.or_eq_true, beq_iff_eq, Prod.forall, Index.contains_iff] at h
  obtain ⟨⟨-, apexMem⟩, vortices, ⟨once, -⟩, undrawn, -, ⟨edges, cliques⟩, valid, -, _, measured,
      rfl⟩ := h
  obtain ⟨vortex, (spanned : Spanned host.vertices c.apices _ _ _)⟩ := checkVortices_sound vortices
  obtain ⟨E, (shows : d.Shows E)⟩ := Drawing.exists_embedding valid
  have ⟨_, genus, orientable, _⟩ := shows.measure measured
  have inside {v} : v ∈ d.vertices.keys ↔
      (∃ i : Fin c.vortices.size, base + i = v) ∨ G.V v ∧ drawn v := by
    simp [d, Drawing.of, covers.vertices, or_comm]
  have rotation (v) : E.rotation v = Array.toList (if v ∈ d.vertices.keys then _ else #[]) :=
    (shows.rotation v).trans (congrArg _ Drawing.ring_of)
  have drawn_iff {v} (hv : G.V v) : drawn v ↔
      v ∉ c.apices.toList ∧ ∀ i j, v ∈ (vortex i).bag j → v ∈ (vortex i).boundary := by
    simp only [drawn, Bool.and_eq_true, Option.all_eq_true]
    refine and_congr (by simp [apices]) ⟨fun all i j mem => ?_, fun all s hs => ?_⟩
    · obtain ⟨-, s, hs, own, -⟩ := spanned.of_mem mem
      simpa [boundaries, own, spanned.boundary] using all s hs
    · obtain ⟨le, lt, mem⟩ := spanned.of_span (covers.vertices.2 hv) hs
      simpa [boundaries, lt, spanned.boundary] using all _ _ (mem _ le (Nat.le_refl _))
  let Covered (u v) := u ∈ c.apices.toList ∨ v ∈ c.apices.toList ∨ E.graph.Adj u v ∨
    ∃ i j, u ∈ (vortex i).bag j ∧ v ∈ (vortex i).bag j
  have covered_sound {u v} (edge : G.Adj u v) (h : covered u v) : Covered u v ∧ Covered v u := by
    simp only [covered, Bool.or_eq_true, Index.contains_iff, Option.any_eq_true, shows.adj,
      decide_eq_true_eq, ← Array.mem_toList_iff (xs := apices.keys)] at h
    rcases h with ((apex | apex) | edge) | ⟨s, hs, t, ht, same, _, _⟩
    · exact ⟨.inl apex, .inr (.inl apex)⟩
    · exact ⟨.inr (.inl apex), .inl apex⟩
    · exact ⟨.inr (.inr (.inl edge)), .inr (.inr (.inl (E.graph.symm edge)))⟩
    obtain ⟨_, _, hu⟩ := spanned.of_span (covers.vertices.2 (G.left_mem edge)) hs
    obtain ⟨_, _, hv⟩ := spanned.of_span (covers.vertices.2 (G.right_mem edge)) ht
    have hu := hu (max s.first t.first) (by omega) (by omega)
    have hv := hv (max s.first t.first) (by omega) (by omega)
    simp only [same] at hu
    exact ⟨.inr (.inr (.inr ⟨_, _, hu, hv⟩)), .inr (.inr (.inr ⟨_, _, hv, hu⟩))⟩
  refine ⟨⟨c.apices.toList, _, vortex, (base + ·), E, ?apices, ?bags, ?disjoint,
      ?hubs, ?drawn, ?edges⟩,
    ⟨rfl, rfl, fun i => ⟨spanned.boundary i, spanned.bag i⟩, base, fun _ => rfl, ?rotation,
      fun _ _ => shows.twisted ▸ PairSet.has_of⟩, rfl, rfl, ?width, genus, orientable⟩
  case apices => exact fun h => covers.vertices.1 (apexMem _ (by simpa using h))
  case bags => exact fun h => by simpa [covers.vertices] using (spanned.of_mem h).1
  case disjoint =>
    intro _ _ _ _ _ one other
    obtain ⟨-, _, hs, one, -⟩ := spanned.of_mem one
    obtain ⟨-, _, ht, other, -⟩ := spanned.of_mem other
    cases hs.symm.trans ht
    exact Fin.ext (one.symm.trans other)
  case hubs =>
    refine fun i => ⟨fun h => Nat.not_lt.2 (Nat.le_add_right ..) (below _ h), ?_⟩
    rw [rotation, if_pos (inside.2 (.inl ⟨i, rfl⟩)), if_neg (by omega)]
    simp [spanned.boundary]
  case drawn =>
    exact fun v =>
      shows.vertices.symm.trans (inside.trans (or_congr_right (and_congr_right drawn_iff)))
  case edges =>
    intro u v edge
    rcases covers.edges edge with mem | mem | ⟨clique, mem, hu, hv⟩
    · exact (covered_sound edge (edges _ _ mem)).1
    · exact (covered_sound (G.symm edge) (edges _ _ mem)).2
    · rcases cliques clique mem u hu with apex | all
      · exact .inl (Array.mem_toList_iff.2 apex)
      · exact (covered_sound edge ((all v hv).resolve_left (G.ne_of_adj edge))).1
  case rotation =>
    intro i hi
    have mem := Array.getElem_mem hi
    have lt : _ < base := below _ (covers.vertices.1 mem)
    have own : listed host.vertices[i] = c.rotations.getD i #[] := congrArg (c.rotations.getD · #[])
      (Index.find_eq (Index.nodup once) (Array.getElem?_eq_getElem hi))
    rw [rotation, if_pos lt, ← own]
    rcases undrawn _ mem with shown | empty
    · rw [if_pos (inside.2 (.inr ⟨covers.vertices.1 mem, shown⟩))]
    · simp [empty]
  case width =>
    intro (i : Fin c.vortices.size) j
    show ((vortex i).bag j).length ≤ largest _ - 1 + 1
    rw [spanned.bag]
    by_cases hj : j < c.vortices[i.1].bags.size
    · obtain ⟨_, h, same⟩ := Array.getElem_of_mem (Array.mem_flatMap_of_mem (f := (·.bags))
        (Array.getElem_mem i.2) (Array.getElem_mem hj))
      have := same ▸ size_le_largest h
      simp [hj]; omega
    · simp [hj]

def check (g : ArrayGraph) (c : Certificate) : Check Figures := do
  let figures ← checkOn ⟨.range g.n, g.edges, #[], g.n⟩ c
  require (c.rotations.size == g.n) "embedding.rotation-count"
  return figures

theorem check_sound {g c figures} (h : check g c = .ok figures) : Claim g.toGraph c figures := by
  simp only [check, bind_ok, exists_unit, require_ok, pure_ok, beq_iff_eq] at h
  obtain ⟨_, checked, count, rfl⟩ := h
  rw [Claim, count]
  exact checkOn_sound checked ⟨by simp, by simp [ArrayGraph.adj_iff_edges]⟩ fun _ => id

def Figures.facts (f : Figures) : List (String × String) :=
  [("apices", toString f.apices), ("vortices", toString f.vortices),
    ("vortex_width", toString f.width), ("euler_genus", toString f.genus),
    ("orientable", toString f.orientable)]

def kind : Kind where
  name := "near-embedding"
  Certificate
  Figures
  fields
  check g c _ := check g c
  Claim
  sound := check_sound
  sentence f := s!"a near-embedding with {f.apices} apices and {f.vortices} vortices of width " ++
    s!"{f.width}, in {SurfaceEmbedding.surface f.genus f.orientable}"
  facts := Figures.facts

end Verified.NearEmbedding
