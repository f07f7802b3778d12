import Std.Data.HashMap
import Verified.Basic.Arrays
import Verified.Basic.Parts
import Verified.Input.Decode

/-! Shortest paths, proved by distance witnesses. -/

namespace Verified

/-- A function that falls by at most 1 along each edge falls by at most `k` along a walk. -/
theorem Graph.Walk.layer_le {G : Graph} {layer u v k} (h : G.Walk u v k)
    (steps : G.Layering layer) : layer u ≤ layer v + k := by
  induction h with
  | nil => omega
  | cons edge _ ih => have := steps _ _ edge; omega

namespace Geodesics

structure Witness where
  vertices : Array Nat
  values : Array Int
  parts : Array Nat

instance : Decode Witness := .object do
  return { vertices := ← field "vertices", values := ← field "values", parts := ← field "parts" }

def Witness.table (w : Witness) : Std.HashMap Nat Int :=
  (min w.vertices.size w.values.size).fold (init := .emptyWithCapacity w.vertices.size)
    fun i _ table => table.insert w.vertices[i] w.values[i]

/-- A jump of 2 has an end outside {0, 1}. Skipping the rest spares hubs on a ball's rim. -/
def smooth (adjacency : Array (Array Nat)) (table : Std.HashMap Nat Int) : Bool :=
  table.toList.all fun (u, here) => here == 0 || here == 1 ||
    (adjacency.getD u #[]).all fun v => (table.getD v 0 - here).natAbs ≤ 1

variable {g : ArrayGraph} {paths : Array (Array Nat)}

theorem layering_of_smooth {table} (h : smooth g.adjacency table) :
    g.toGraph.Layering (table.getD · 0) := by
  have near {u v} (edge : g.toGraph.Adj u v) : (table.getD u 0 = 0 ∨ table.getD u 0 = 1) ∨
      (table.getD v 0 - table.getD u 0).natAbs ≤ 1 := by
    rw [Std.HashMap.getD_eq_getD_getElem? (a := u)]
    cases found : table[u]? with
    | none => simp
    | some here =>
      have := List.all_eq_true.1 h (u, here) (by simpa using found)
      simp only [Bool.or_eq_true, beq_iff_eq, Array.all_eq_true', decide_eq_true_eq] at this
      exact this.imp id (· v (ArrayGraph.mem_adjacency.2 edge))
  intro u v edge
  have := near edge
  have := near (Graph.symm _ edge)
  show table.getD u 0 ≤ table.getD v 0 + 1
  omega

def checkWitness (adjacency paths : Array (Array Nat)) (w : Witness) : Check Unit := do
  require (w.vertices.all (· < adjacency.size)) "distance-witness.vertices"
  let table := w.table
  require (table.size == w.vertices.size && table.size == w.values.size) "distance-witness.function"
  require (smooth adjacency table) "distance-witness.edges"
  forEach w.parts.size fun i _ => do
    require (w.parts[i] < paths.size) "distance-witness.parts"
    let path := paths.getD w.parts[i] #[]
    let change := table.getD (path.getD 0 0) 0 - table.getD (path.getD (path.size - 1) 0) 0
    require (change.natAbs + 1 == path.size) "distance-witness.ends"

theorem checkWitness_sound {w i k} (h : checkWitness g.adjacency paths w = .ok ())
    (hi : i < paths.size) (served : i ∈ w.parts)
    (walk : g.toGraph.Walk (paths[i].getD 0 0) (paths[i].getD (paths[i].size - 1) 0) k) :
    paths[i].size ≤ k + 1 := by
  simp only [checkWitness, bind_ok, exists_unit, require_ok, forEach_ok, beq_iff_eq] at h
  obtain ⟨-, -, edges, ends⟩ := h
  obtain ⟨j, hj, rfl⟩ := Array.getElem_of_mem served
  have change := (ends j hj).2
  rw [← Array.getElem_eq_getD (h := hi)] at change
  have fall := walk.layer_le (layering_of_smooth edges)
  have rise := walk.symm.layer_le (layering_of_smooth edges)
  omega

/-- Run this after `Parts.checkDisjoint`: it scans a vertex's neighbors each time it is listed. -/
def check (g : ArrayGraph) (paths : Array (Array Nat)) (witnesses : Array Witness) :
    Check Unit := do
  let adjacency := g.adjacency
  require (paths.size.all fun i _ => (paths[i].size - 1).all fun j _ =>
    (adjacency.getD paths[i][j] #[]).contains paths[i][j + 1]) "geodesic.path"
  forEach witnesses.size fun i _ => checkWitness adjacency paths witnesses[i]
  let served := marks paths.size (witnesses.flatMap (·.parts))
  require (paths.size.all fun i _ => paths[i].size ≤ 2 || served[i]?.getD false)
    "distance-witness.missing"

theorem check_sound {witnesses owner} (disjoint : Parts.Disjoint g.n paths owner)
    (h : check g paths witnesses = .ok ()) :
    ∀ path ∈ Parts.lists paths, g.toGraph.Geodesic path := by
  simp only [check, bind_ok, exists_unit, require_ok, forEach_ok, all_below, Array.contains_iff_mem,
    ArrayGraph.mem_adjacency, Bool.or_eq_true, decide_eq_true_eq, marks_iff, Array.mem_flatMap] at h
  obtain ⟨adjacent, checked, served⟩ := h
  intro path mem
  obtain ⟨i, hi, rfl⟩ := Parts.mem_lists.1 mem
  have pos := disjoint.nonempty hi
  refine ⟨List.ne_nil_of_length_pos pos,
    fun mem => disjoint.vertices (i := i) (by simpa [hi] using mem),
    fun j (hj : _ < paths[i].size) => adjacent i hi j (by omega), fun {k} walk => ?_⟩
  simp only [List.head_eq_getElem, List.getLast_eq_getElem, Array.getElem_toList,
    Array.length_toList] at walk ⊢
  rcases served i hi with short | ⟨-, w, mem, serves⟩
  · false_or_by_contra
    obtain rfl : k = 0 := by omega
    have two : paths[i].size - 1 = 0 + 1 := by omega
    have closed {u v} (walk : g.toGraph.Walk u v 0) : u = v := by cases walk; rfl
    exact Graph.ne_of_adj _ (adjacent i hi 0 (by omega)) (by simpa only [two] using closed walk)
  · obtain ⟨j, hj, rfl⟩ := Array.getElem_of_mem mem
    refine checkWitness_sound (checked j hj) hi serves ?_
    rwa [← Array.getElem_eq_getD, ← Array.getElem_eq_getD]

end Verified.Geodesics
