import Verified.Kinds.CutGraph
import Verified.Kinds.MinorStructure

/-! For each definition from embeddings on, a case where it holds and one where it fails. Lean's
kernel runs the proved checks for some of them. -/

namespace Verified.Examples.Surfaces

private theorem ok_of {α} {check : Check α} {a} (h : check.toOption = some a) : check = .ok a := by
  cases check <;> simp_all [Except.toOption]

/-! ## Counting -/

theorem count_bool : Count (fun _ : Bool => True) 2 := ⟨[false, true], by decide⟩
example : ¬ Count (fun _ : Bool => True) 3 := fun h => absurd (h.unique count_bool) (by decide)

example : Orbit (fun a b => a + 2 = b) 3 1 := .step .refl (.inr rfl)
example : ¬ Orbit (fun a b => a + 2 = b) 3 2 := fun h =>
  absurd (h.invariant (· % 2) (by omega)) (by decide)

theorem one_orbit : Orbits (fun _ : Bool => True) (· ≠ ·) 1 :=
  have all (a) : Orbit (· ≠ ·) a = Orbit (· ≠ ·) true := by
    cases a
    · exact (Orbit.single (by decide)).eq
    · rfl
  ⟨[Orbit (· ≠ ·) true], by simp, rfl, by simp [all, eq_comm]⟩
example : ¬ Orbits (fun _ : Bool => True) (· ≠ ·) 2 := fun h =>
  absurd (Count.unique h one_orbit) (by decide)

/-! ## A triangle in the sphere, and in the projective plane -/

def triangle : ArrayGraph := ⟨3, #[0, 1, 0], #[1, 2, 2]⟩
def flat : SurfaceEmbedding.Certificate := ⟨#[#[1, 2], #[0, 2], #[0, 1]], #[]⟩
def twisted := { flat with twisted := #[(0, 1)] }

private theorem embedded {c figures} (h : (do
    require (c.drawing.valid) ""
    c.drawing.measure : Check _).toOption = some figures) :
    ∃ E, (c : SurfaceEmbedding.Certificate).drawing.Shows E ∧ E.Faces figures.faces ∧
      E.EulerGenus figures.genus ∧ (figures.orientable ↔ E.Orientable) := by
  obtain ⟨_, valid, measured⟩ := bind_ok.1 (ok_of h)
  obtain ⟨E, shows⟩ := Drawing.exists_embedding (require_ok.1 valid)
  have ⟨faces, genus, orientable, _⟩ := shows.measure measured
  exact ⟨E, shows, faces, genus, orientable⟩

example : ∃ E, flat.drawing.Shows E ∧ E.Faces 2 ∧ E.EulerGenus 0 ∧ E.Orientable := by
  simpa using embedded (c := flat) (figures := ⟨2, 0, true, 1⟩) (by decide +kernel)

theorem projective :
    ∃ E, twisted.drawing.Shows E ∧ E.Faces 1 ∧ E.EulerGenus 1 ∧ ¬ E.Orientable := by
  simpa using embedded (c := twisted) (figures := ⟨1, 1, false, 1⟩) (by decide +kernel)

example : ∃ E, twisted.drawing.Shows E ∧ ¬ E.Faces 2 ∧ ¬ E.EulerGenus 0 :=
  have ⟨E, shows, faces, genus, _⟩ := projective
  ⟨E, shows, fun h => absurd (faces.unique h) (by decide),
    fun h => absurd (genus.unique h) (by decide)⟩

/-- A rotation cannot leave out a neighbor. -/
example : ¬ ∃ E : Embedding, E.graph = triangle.toGraph ∧ E.rotation 0 = [1] :=
  fun ⟨E, graph, rotation⟩ => by
    simpa [rotation] using (E.neighbors (v := 0) (u := 2)).2 (graph ▸ by decide +kernel)

example {E} (shows : twisted.drawing.Shows E) :
    E.Border ⟨0, 1, true⟩ ⟨0, 2, false⟩ ∧ ¬ E.Border ⟨0, 1, true⟩ ⟨0, 2, true⟩ := by
  refine ⟨.corner 0 (by rw [shows.rotation]; decide +kernel)
    (by rw [shows.rotation]; decide +kernel), ?_⟩
  generalize other : Flag.mk 0 2 true = flag
  rintro (_ | _) <;> simp at other

example (E : Embedding) : E.Restriction E.graph E := ⟨rfl, fun _ => .refl _, rfl⟩
example (E part : Embedding) (plain : E.twisted 0 1 = false) (twist : part.twisted 0 1) :
    ¬ E.Restriction E.graph part := fun h => by simp [h.twisted, plain] at twist

/-- The one-sided triangle cuts the projective plane open. -/
example {E} (shows : twisted.drawing.Shows E) : E.CutGraph E.graph := by
  refine CutGraph.checkComponents_sound (onCut := twisted.drawing.vertices.contains)
    (cut := .of #[(0, 1), (1, 2), (2, 0)]) (ok_of (by decide +kernel)) shows ⟨id, fun _ _ => id, id⟩
    (fun _ => Index.contains_iff.trans shows.vertices) fun u v => ?_
  rw [PairSet.has_of, shows.adj_of]
  match u with
  | 0 | 1 | 2 | _ + 3 => simp [twisted, flat, or_comm]

/-- Two vertices without the edge between them are not connected. -/
example {E : Embedding} (graph : E.graph = triangle.toGraph) :
    ¬ E.CutGraph (ArrayGraph.toGraph ⟨2, #[], #[]⟩) := fun h => by
  obtain ⟨_, cut, _, -, part, connected, -⟩ := h.component (v := 0) (graph ▸ by decide)
  rw [part.graph, graph] at connected
  have := connected.spread (· = 0) (u := 0) ⟨by decide, .refl⟩ rfl
    (by simp [ArrayGraph.toGraph_Adj, ArrayGraph.pairs]) 1 ⟨by decide, .single (by decide +kernel)⟩
  omega

/-! ## Near-embeddings -/

example : ∃ X : Vortex, X.boundary = [0, 1] ∧ X.bag 1 = [1, 2] :=
  ⟨⟨[0, 1], fun j => if j < 2 then [j, 2] else [], by simp, by grind, by grind, by grind⟩, rfl, rfl⟩

/-- The bags that hold a vertex may not wrap round. -/
example : ¬ ∃ X : Vortex, X.bag 0 = [0, 3] ∧ X.bag 1 = [1] ∧ X.bag 2 = [2, 3] :=
  fun ⟨X, first, middle, last⟩ => by
    simpa [first, middle, last] using @X.intervals 0 1 2 3

/-- The vertex 2 is hidden in a vortex. -/
theorem hidden :
    ∃ N : triangle.toGraph.NearEmbedding, NearEmbedding.Figures.Of ⟨0, 1, 1, 0, true⟩ N :=
  (NearEmbedding.check_sound (g := triangle)
    (c := ⟨#[], #[⟨#[0, 1], #[#[0, 2], #[1, 2]]⟩], #[#[1, -1], #[0, -1], #[]], #[]⟩)
    (ok_of (by decide +kernel))).imp fun _ => And.right

example : ∃ N : triangle.toGraph.NearEmbedding, N.AtMost 0 1 1 0 ∧ ¬ N.AtMost 0 0 1 0 :=
  have ⟨N, h⟩ := hidden
  ⟨N, ⟨Nat.le_of_eq h.apices, Nat.le_of_eq h.vortices, h.width, _, Int.le_refl _, h.genus⟩,
    fun fewer => absurd (h.vortices ▸ fewer.vortices) (by decide)⟩

/-- Without apices and vortices, each edge must be drawn. -/
example : ¬ ∃ N : triangle.toGraph.NearEmbedding,
    N.apices = [] ∧ N.vortices = 0 ∧ ¬ N.drawing.graph.Adj 0 1 := by
  intro ⟨N, apices, vortices, undrawn⟩
  obtain ⟨i, -⟩ : ∃ i j, 0 ∈ (N.vortex i).bag j ∧ 1 ∈ (N.vortex i).bag j := by
    simpa [apices, undrawn] using N.edges (u := 0) (v := 1) (by decide +kernel)
  exact Nat.not_lt_zero i (Nat.lt_of_lt_of_eq i.2 vortices)

/-! ## Torsos -/

def square : ArrayGraph := ⟨4, #[0, 1, 2, 3], #[1, 2, 3, 0]⟩

/-- The torsos of the square's two halves have the diagonal that the halves share. -/
example : ∃ D : square.toGraph.TreeDecomposition, (D.torso 0).Adj 0 2 ∧ ¬ (D.torso 0).Adj 0 3 ∧
    D.AdhesionAtMost 2 ∧ ¬ D.AdhesionAtMost 1 := by
  obtain ⟨D, h, -⟩ := TreeDecomposition.check_sound (g := square) (width := 2)
    (c := ⟨#[#[0, 1, 2], #[0, 2, 3]], #[none, some 0]⟩) (ok_of (by decide +kernel))
  refine ⟨D, ?_, by simp [Graph.TreeDecomposition.torso, h.bag], fun s t parent => ?_,
    fun less => ?_⟩
  · exact ⟨by simp [h.bag], by simp [h.bag], by decide,
      .inr ⟨1, .inr (h.parent 1), by simp [h.bag]⟩⟩
  · rw [h.parent] at parent
    match t with
    | 0 | _ + 2 => simp +arith at parent
    | 1 => cases parent; simp [h.bag]
  · simpa [h.bag] using less 0 1 (h.parent 1)

end Verified.Examples.Surfaces
