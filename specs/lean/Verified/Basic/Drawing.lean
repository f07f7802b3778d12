import Verified.Basic.Index
import Verified.Basic.Orbits

/-! An embedding as the program holds it, and its faces, genus and orientability. The work depends
on the size of the drawing alone, so it may be a small part of a large graph. -/

namespace Verified

deriving instance DecidableEq for Flag

theorem Embedding.Faces.unique {E : Embedding} {k l} (one : E.Faces k) (other : E.Faces l) :
    k = l := by
  obtain ⟨_, _, a, b, rfl⟩ := one
  obtain ⟨_, _, a', b', rfl⟩ := other
  rw [Count.unique a a', b.unique b']

theorem Embedding.EulerGenus.unique {E : Embedding} {k l} (one : E.EulerGenus k)
    (other : E.EulerGenus l) : k = l := by
  obtain ⟨_, _, _, _, c, n, m, f, rfl⟩ := one
  obtain ⟨_, _, _, _, c', n', m', f', rfl⟩ := other
  rw [Count.unique c c', n.unique n', m.unique m', f.unique f']

structure Drawing where
  vertices : Index Nat
  rings : Array (Index Nat)
  /-- For each vertex, the sum of the earlier ones' degrees. The proofs do not rely on it. -/
  offsets : Array Nat
  twisted : PairSet

namespace Drawing

def of (vertices : Array Nat) (rotation : Nat → Array Nat) (twisted : PairSet) : Drawing :=
  let rings := vertices.map fun v => Index.of (rotation v)
  let offsets := rings.foldl (fun sums ring => sums.push (sums.back?.getD 0 + ring.keys.size)) #[0]
  ⟨.of vertices, rings, offsets, twisted⟩

def ring (d : @& Drawing) (v : Nat) : Index Nat := d.rings[d.vertices.find v]?.getD .empty

/-- Numbers the pairs of a vertex and a neighbor. -/
def dart (d : @& Drawing) (v u : Nat) : Nat :=
  let i := d.vertices.find v
  d.offsets.getD i 0 + (d.rings[i]?.elim 0 (·.find u))

theorem ring_of {vertices rotation twisted v} :
    ((of vertices rotation twisted).ring v).keys = if v ∈ vertices then rotation v else #[] := by
  have := Index.get_map (index := .of vertices) (a := v) fun v => Index.of (rotation v)
  simp only [Index.keys_of] at this
  simp only [ring, of, this]
  split <;> simp [*]

/-- Each vertex is listed once, and each edge once at either end. -/
def valid (d : Drawing) : Bool :=
  d.vertices.distinct && d.vertices.keys.all fun v =>
    (d.ring v).distinct && (d.ring v).keys.all fun u => u != v && (d.ring u).contains v

/-- Only edges are twisted, each once. -/
def twistsFit (d : Drawing) : Bool :=
  d.twisted.index.distinct && d.twisted.index.keys.all fun (v, u) => (d.ring v).contains u

structure Shows (d : Drawing) (E : Embedding) : Prop where
  once : d.vertices.keys.toList.Nodup
  vertices {v} : v ∈ d.vertices.keys ↔ E.graph.V v
  rotation (v) : E.rotation v = (d.ring v).keys.toList
  twisted : E.twisted = d.twisted.has

variable {d : Drawing} {E : Embedding}

theorem Shows.adj (h : d.Shows E) {v u} : u ∈ (d.ring v).keys ↔ E.graph.Adj v u := by
  simp [← E.neighbors, h.rotation]

theorem Shows.adj_of {vertices rotation twisted v u} (h : (of vertices rotation twisted).Shows E) :
    E.graph.Adj v u ↔ v ∈ vertices ∧ u ∈ rotation v := by
  rw [← h.adj, ring_of]; split <;> simp [*]

theorem exists_embedding {vertices rotation twisted} (h : (of vertices rotation twisted).valid) :
    ∃ E, (of vertices rotation twisted).Shows E := by
  have outside (v) (h : v ∉ (of vertices rotation twisted).vertices.keys) :
      ((of vertices rotation twisted).ring v).keys = #[] := ring_of.trans (if_neg h)
  generalize of vertices rotation twisted = d at *
  simp only [valid, Bool.and_eq_true, Array.all_eq_true', Index.contains_iff, bne_iff_ne] at h
  have inside {v u} (edge : u ∈ (d.ring v).keys) : v ∈ d.vertices.keys :=
    Decidable.by_contra fun absent => by simp [outside v absent] at edge
  have finite (list : List Nat) : Finite (· ∈ list) :=
    ⟨list.sum + 1, by clear h outside inside; induction list <;> grind⟩
  let graph : Graph :=
    { V := (· ∈ d.vertices.keys)
      Adj v u := u ∈ (d.ring v).keys
      finite := (finite d.vertices.keys.toList).subset (by simp)
      symm edge := ((h.2 _ (inside edge)).2 _ edge).2
      irrefl edge := ((h.2 _ (inside edge)).2 _ edge).1 rfl
      left_mem := inside }
  refine ⟨⟨graph, fun v => (d.ring v).keys.toList, d.twisted.has, by simp [graph], fun v => ?_,
    d.twisted.has_comm⟩, Index.nodup h.1, .rfl, fun _ => rfl, rfl⟩
  by_cases mem : v ∈ d.vertices.keys
  · exact Index.nodup (h.2 v mem).1
  · simp [outside v mem]

/-! ## Components and orientability -/

def components (d : Drawing) : Check Labels :=
  labelOrbits d.vertices.keys d.vertices.find fun v => (d.ring v).keys.toList

theorem Shows.components (h : d.Shows E) {found} (ok : d.components = .ok found) :
    Labelling E.graph.V E.graph.Adj
      (fun v => found.label.getD (d.vertices.find v) 0) found.roots.size :=
  labelOrbits_sound ok (fun _ => h.vertices)
    (fun _ _ _ near =>
      have edge := h.adj.1 (by simpa using near)
      ⟨E.graph.right_mem edge, .inl edge⟩)
    fun _ _ edge => ⟨E.graph.left_mem edge, by simpa using h.adj.2 edge⟩

/-- Whether no walk leads from one side of a vertex to its other side. -/
def orientable (d : Drawing) : Check Bool := do
  if d.twisted.index.keys.isEmpty then return true
  let position (side : Nat × Bool) := 2 * d.vertices.find side.1 + side.2.toNat
  let found ← labelOrbits (d.vertices.keys.flatMap fun v => #[(v, false), (v, true)]) position
    fun a => (d.ring a.1).keys.toList.map fun u => (u, a.2 != d.twisted.has a.1 u)
  return d.vertices.keys.all fun v =>
    found.label.getD (position (v, false)) 0 != found.label.getD (position (v, true)) 0

theorem Shows.orientable (h : d.Shows E) {answer} (ok : d.orientable = .ok answer) :
    answer ↔ E.Orientable := by
  unfold Drawing.orientable at ok
  split at ok
  next empty =>
    simp only [pure_ok] at ok
    simpa [← ok] using ⟨fun _ => false, by simp [h.twisted, PairSet.has, empty]⟩
  simp only [bind_ok, pure_ok] at ok
  obtain ⟨found, ok, rfl⟩ := ok
  obtain ⟨label, eq, labels⟩ : ∃ label, _ = label ∧ Labelling _ _ label _ := ⟨_, rfl,
    labelOrbits_sound ok (S := fun a => E.graph.V a.1)
      (R := fun a b => E.graph.Adj a.1 b.1 ∧ b.2 = (a.2 != E.twisted a.1 b.1))
      (by rintro ⟨v, _ | _⟩ <;> simp [h.vertices])
      (by
        simp only [List.mem_map, Array.mem_toList_iff, h.adj, h.twisted]
        rintro a _ - ⟨u, edge, rfl⟩
        exact ⟨E.graph.right_mem edge, .inl ⟨edge, rfl⟩⟩)
      (by
        simp only [List.mem_map, Array.mem_toList_iff, h.adj, h.twisted]
        exact fun a b step => ⟨E.graph.left_mem step.1, b.1, step.1, step.2 ▸ rfl⟩)⟩
  have eq (v side) := congrFun eq (v, side)
  simp only at eq
  simp only [Array.all_eq_true', h.vertices, eq, bne_iff_ne]
  clear ok eq
  constructor
  · refine fun differ => ⟨fun v => label (v, false) < label (v, true), fun u v edge => ?_⟩
    have step (side) : label (u, side) = label (v, side != E.twisted u v) :=
      (labels.same (E.graph.left_mem edge) (E.graph.right_mem edge)).2 (.single ⟨edge, rfl⟩)
    have := differ v (E.graph.right_mem edge)
    simp only [step]
    cases E.twisted u v <;> simp <;> omega
  · intro ⟨turned, fits⟩ v mem same
    have := ((labels.same (a := (v, false)) (b := (v, true)) mem mem).1 same).invariant
      (fun a => a.2 != turned a.1) fun a b ⟨edge, side⟩ => by
        rw [side, fits _ _ edge]; cases a.2 <;> cases turned a.1 <;> cases turned b.1 <;> rfl
    simp at this

/-! ## Faces -/

def flags (d : Drawing) : Array Flag :=
  d.vertices.keys.flatMap fun v => (d.ring v).keys.flatMap fun u => #[⟨v, u, false⟩, ⟨v, u, true⟩]

/-- The two flags next to this one on the border of its face. -/
def beside (d : Drawing) (flag : Flag) : List Flag :=
  let ⟨v, u, after⟩ := flag
  let ring := d.ring v
  let i := ring.find u
  let j := if after then (i + 1) % ring.keys.size else if i = 0 then ring.keys.size - 1 else i - 1
  [⟨u, v, if d.twisted.has v u then after else !after⟩, ⟨v, ring.keys.getD j 0, !after⟩]

def faces (d : Drawing) : Check Nat := do
  let found ← labelOrbits d.flags (fun f => 2 * d.dart f.vertex f.neighbor + f.after.toNat) d.beside
  return found.roots.size + (d.vertices.keys.toList.filter fun v => (d.ring v).keys.isEmpty).length

theorem Shows.faces (h : d.Shows E) {count} (ok : d.faces = .ok count) : E.Faces count := by
  simp only [Drawing.faces, bind_ok, pure_ok] at ok
  obtain ⟨found, ok, rfl⟩ := ok
  refine ⟨_, _, (labelOrbits_sound ok ?_ ?_ ?_).orbits,
    ⟨_, h.once.filter _, rfl, by simp [h.vertices, h.rotation]⟩, rfl⟩ <;> clear ok
  · rintro ⟨v, u, _ | _⟩ <;> simpa [flags, h.vertices, h.adj] using E.graph.left_mem
  · rintro ⟨v, u, after⟩ b (edge : E.graph.Adj v u) near
    simp only [beside, List.mem_cons, List.not_mem_nil, or_false] at near
    rcases near with rfl | rfl
    · exact ⟨E.graph.symm edge, .inl (h.twisted ▸ .edge edge)⟩
    have here := Index.get_find (h.adj.2 edge)
    have lt := Index.find_lt.2 (h.adj.2 edge)
    generalize (d.ring v).find u = i at *
    generalize hj : (if after = true then _ else _) = j
    have inside : j < (d.ring v).keys.size := by
      have := Nat.mod_lt (i + 1) (Nat.zero_lt_of_lt lt)
      clear here; grind
    refine ⟨h.adj.1 (by simp [inside]), ?_⟩
    cases after
    · have : (j + 1) % (d.ring v).keys.size = i := by
        subst hj
        by_cases zero : i = 0
        · simp [zero, Nat.sub_add_cancel (Nat.zero_lt_of_lt lt)]
        · simp [zero, Nat.sub_add_cancel (Nat.pos_of_ne_zero zero), Nat.mod_eq_of_lt lt]
      exact .inr (.corner j (by simp [h.rotation, inside]) (by simpa [h.rotation, this] using here))
    · simp only [if_true] at hj
      exact .inl (.corner i (by simpa [h.rotation] using here) (by simp [h.rotation, hj, inside]))
  · rintro _ _ (⟨edge⟩ | ⟨i, here, following⟩)
    · exact ⟨edge, by simp [beside, h.twisted]⟩
    · refine ⟨E.neighbors.1 (List.mem_of_getElem? here), ?_⟩
      simp only [h.rotation, Array.getElem?_toList, Array.length_toList] at here following
      simp [beside, Index.find_eq (h.rotation _ ▸ E.once _) here, following]

/-! ## The genus -/

def edges (d : Drawing) : List (Nat × Nat) :=
  d.vertices.keys.toList.flatMap fun v => ((d.ring v).keys.toList.filter (v < ·)).map (v, ·)

theorem Shows.edges (h : d.Shows E) :
    Count (fun (u, v) => u < v ∧ E.graph.Adj u v) d.edges.length := by
  refine ⟨_, List.pairwise_flatMap.2 ⟨fun v _ => ?_, h.once.imp ?_⟩, rfl, fun (u, v) => ?_⟩
  · exact List.pairwise_map.2 (((h.rotation v ▸ E.once v).filter _).imp (by simp))
  · simp only [List.mem_map]; grind
  · have := @E.graph.left_mem u v
    simp only [List.mem_flatMap, List.mem_map, List.mem_filter, Array.mem_toList_iff, h.adj,
      h.vertices]
    grind

structure Figures where
  faces : Nat
  genus : Int
  orientable : Bool
  components : Nat
  deriving DecidableEq

def measure (d : Drawing) : Check Figures := do
  let components := (← d.components).roots.size
  let faces ← d.faces
  let genus : Int := 2 * components - d.vertices.keys.size + d.edges.length - faces
  return { faces, genus, orientable := ← d.orientable, components }

theorem Shows.measure (h : d.Shows E) {figures} (ok : d.measure = .ok figures) :
    E.Faces figures.faces ∧ E.EulerGenus figures.genus ∧ (figures.orientable ↔ E.Orientable) ∧
      Orbits E.graph.V E.graph.Adj figures.components := by
  simp only [Drawing.measure, bind_ok, pure_ok] at ok
  obtain ⟨_, components, _, faces, _, orientable, rfl⟩ := ok
  have components := (h.components components).orbits
  exact ⟨h.faces faces, ⟨_, _, _, _, components, ⟨_, h.once, rfl, by simp [h.vertices]⟩, h.edges,
    h.faces faces, rfl⟩, h.orientable orientable, components⟩

end Drawing
end Verified
