import Verified.Basic.Drawing
import Verified.Basic.Neighbors
import Verified.Kind

namespace Verified.SurfaceEmbedding

structure Certificate where
  rotations : Array (Array Nat)
  twisted : Array (Nat × Nat)

def fields : Fields Certificate :=
  return { rotations := ← field "rotations", twisted := ← field "twisted" }

instance : Decode Certificate := .object fields

structure Figures where
  faces : Nat
  genus : Int
  orientable : Bool

/-- The certificate lists the embedding `E` of `G`, which has these figures. -/
structure Describes (G : Graph) (c : Certificate) (figures : Figures) (E : Embedding) : Prop where
  graph : E.graph = G
  rotation (v) : E.rotation v = (c.rotations.getD v #[]).toList
  twisted (u v) : E.twisted u v ↔ (u, v) ∈ c.twisted ∨ (v, u) ∈ c.twisted
  faces : E.Faces figures.faces
  genus : E.EulerGenus figures.genus
  orientable : figures.orientable ↔ E.Orientable

def Claim (G : Graph) (c : Certificate) (figures : Figures) : Prop := ∃ E, Describes G c figures E

def Certificate.drawing (c : Certificate) : Drawing :=
  .of (.range c.rotations.size) (c.rotations.getD · #[]) (.of c.twisted)

/-- `d` is `c.drawing`, which a caller may need again. -/
def checkDrawing (g : ArrayGraph) (c : Certificate) (d : Drawing) : Check Figures := do
  require (c.rotations.size == g.n) "embedding.rotation-count"
  let neighbors := g.neighbors
  require (d.valid && g.allListed (fun v u => (d.ring v).contains u) &&
    g.n.all fun v _ => (c.rotations.getD v #[]).all (neighbors.adjacent v)) "embedding.rotation"
  require d.twistsFit "embedding.twisted"
  let figures ← d.measure
  return ⟨figures.faces, figures.genus, figures.orientable⟩

def check (g : ArrayGraph) (c : Certificate) : Check Figures := checkDrawing g c c.drawing

theorem checkDrawing_sound {g c figures} (h : checkDrawing g c c.drawing = .ok figures) :
    ∃ E, c.drawing.Shows E ∧ Describes g.toGraph c figures E := by
  simp only [checkDrawing, bind_ok, exists_unit, require_ok, pure_ok, all_below, beq_iff_eq,
    Bool.and_eq_true, Array.all_eq_true', Neighbors.adjacent_iff] at h
  obtain ⟨count, ⟨⟨valid, drawn⟩, edges⟩, -, _, measured, rfl⟩ := h
  obtain ⟨E, (shows : c.drawing.Shows E)⟩ := Drawing.exists_embedding valid
  have ⟨faces, genus, orientable, _⟩ := shows.measure measured
  refine ⟨E, shows, Graph.ext (fun v => ?_) fun v u => ⟨fun edge => ?_, fun edge => ?_⟩,
    fun v => ?_, fun _ _ => shows.twisted ▸ PairSet.has_of, faces, genus, orientable⟩
  · simp [← shows.vertices, Certificate.drawing, Drawing.of, count]
  · have ⟨inside, listed⟩ := shows.adj_of.1 edge
    exact edges v (by simpa [count] using inside) u listed
  · simpa [shows.adj, E.graph.adj_comm] using ArrayGraph.allListed_sound drawn edge
  · rw [shows.rotation, Certificate.drawing, Drawing.ring_of]
    by_cases inside : v < c.rotations.size <;> simp [inside]

theorem check_sound {g c figures} (h : check g c = .ok figures) : Claim g.toGraph c figures :=
  (checkDrawing_sound h).imp fun _ => And.right

def surface (genus : Int) (orientable : Bool) : String :=
  s!"{if orientable then "an orientable" else "a non-orientable"} surface of Euler genus {genus}"

def Figures.facts (f : Figures) : List (String × String) :=
  [("faces", toString f.faces), ("euler_genus", toString f.genus),
    ("orientable", toString f.orientable)]

def kind : Kind where
  name := "surface-embedding"
  Certificate
  Figures
  fields
  check g c _ := check g c
  Claim
  sound := check_sound
  sentence f := s!"an embedding with {f.faces} faces in {surface f.genus f.orientable}"
  facts := Figures.facts

end Verified.SurfaceEmbedding
