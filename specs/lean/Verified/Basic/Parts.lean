import Verified.Basic.ArrayGraph
import Verified.Basic.Check

/-! Disjoint lists of vertices, and their quotient. -/

namespace Verified.Parts

def lists (parts : Array (Array Nat)) : List (List Nat) := parts.toList.map (·.toList)

variable {g : ArrayGraph} {n i v : Nat} {parts : Array (Array Nat)} {owner : Array Nat}

@[simp] theorem length_lists : (lists parts).length = parts.size := by simp [lists]

theorem getD_lists : (lists parts).getD i [] = (parts.getD i #[]).toList := by
  by_cases h : i < parts.size <;> simp [lists, h]

theorem mem_lists {part} :
    part ∈ lists parts ↔ ∃ i, ∃ h : i < parts.size, parts[i].toList = part := by
  simp [lists, List.mem_iff_getElem]

theorem lt_of_mem (h : v ∈ parts.getD i #[]) : i < parts.size := by
  false_or_by_contra
  simp [*] at h

theorem mem_flatten : v ∈ (lists parts).flatten ↔ ∃ i, v ∈ parts.getD i #[] := by
  simp only [List.mem_flatten, mem_lists]
  constructor
  · rintro ⟨_, ⟨i, hi, rfl⟩, mem⟩
    exact ⟨i, by simpa [hi] using mem⟩
  · intro ⟨i, mem⟩
    have hi := lt_of_mem mem
    exact ⟨_, ⟨i, hi, rfl⟩, by simpa [hi] using mem⟩

/-- The parts are disjoint sets of numbers below `n`, and `owner` has the index of each number's
part. For a number in no part, it has `parts.size` or more. -/
structure Disjoint (n : Nat) (parts : Array (Array Nat)) (owner : Array Nat) : Prop where
  nonempty {i : Nat} (h : i < parts.size) : 0 < parts[i].size
  vertices {i v : Nat} : v ∈ parts.getD i #[] → v < n
  nodup : (lists parts).flatten.Nodup
  mem_iff {i v : Nat} : v ∈ parts.getD i #[] ↔ i < parts.size ∧ owner.getD v parts.size = i

/-- For each vertex, `label i j` if it is the `j`-th of part `i`. No proof relies on this. -/
@[inline] def locate (n : Nat) (parts : Array (Array Nat)) (label : Nat → Nat → Nat) : Array Nat :=
  parts.size.fold (init := .replicate n parts.size) fun i _ table =>
    parts[i].size.fold (init := table) fun j _ table => table.setIfInBounds parts[i][j] (label i j)

/-- All conditions but `parts.cover`. Gives each vertex's part. -/
def checkDisjoint (n : Nat) (parts : Array (Array Nat)) : Check (Array Nat) := do
  require (parts.size.all fun i _ => 0 < parts[i].size) "parts.nonempty"
  require (parts.size.all fun i _ => parts[i].size.all fun j _ => parts[i][j] < n) "parts.vertices"
  let owner := locate n parts fun i _ => i
  let place := locate n parts fun _ j => j
  require (parts.size.all fun i _ => parts[i].size.all fun j _ =>
    owner.getD parts[i][j] parts.size == i && place.getD parts[i][j] 0 == j) "parts.disjoint"
  require (owner.size.all fun v _ =>
    parts.size ≤ owner[v] || (parts.getD owner[v] #[])[place.getD v 0]? == some v) "parts.disjoint"
  return owner

theorem checkDisjoint_sound (h : checkDisjoint n parts = .ok owner) : Disjoint n parts owner := by
  simp only [checkDisjoint, bind_ok, exists_unit, require_ok, pure_ok, all_below, beq_iff_eq,
    decide_eq_true_eq, Bool.and_eq_true, Bool.or_eq_true] at h
  generalize (locate n parts fun _ j => j) = place, (locate n parts fun i _ => i) = table at h
  obtain ⟨nonempty, vertices, found, listed, rfl⟩ := h
  have entry {i v} (mem : v ∈ parts.getD i #[]) :
      ∃ (hi : i < parts.size) (j : Nat) (hj : j < parts[i].size), parts[i][j] = v :=
    have hi := lt_of_mem mem
    ⟨hi, Array.getElem_of_mem (by simpa [hi] using mem)⟩
  refine ⟨nonempty _, fun mem => ?_, ?_, fun {i v} => ⟨fun mem => ?_, fun ⟨hi, same⟩ => ?_⟩⟩
  · obtain ⟨hi, j, hj, rfl⟩ := entry mem
    exact vertices _ hi j hj
  · refine List.pairwise_flatten.2 ⟨fun part mem => ?_, List.pairwise_iff_getElem.2 ?_⟩
    · obtain ⟨i, hi, rfl⟩ := mem_lists.1 mem
      refine List.pairwise_iff_getElem.2 fun j k hj hk lt (same : parts[i][j] = parts[i][k]) => ?_
      have := (found i hi j hj).2.symm.trans (same ▸ (found i hi k hk).2)
      omega
    · simp only [lists, List.length_map, List.getElem_map, Array.getElem_toList,
        Array.mem_toList_iff, Array.mem_iff_getElem]
      rintro a b ha hb lt _ ⟨j, hj, rfl⟩ _ ⟨k, hk, rfl⟩ same
      have := (found a ha j hj).1.symm.trans (same ▸ (found b hb k hk).1)
      omega
  · obtain ⟨hi, j, hj, rfl⟩ := entry mem
    exact ⟨hi, (found _ hi j hj).1⟩
  · by_cases hv : v < table.size
    · obtain rfl : table[v] = i := by simpa [hv] using same
      exact Array.mem_of_getElem? ((listed v hv).resolve_left (by omega))
    · simp [hv] at same; omega

/-- Gives each vertex's part. -/
def check (n : Nat) (parts : Array (Array Nat)) : Check (Array Nat) := do
  let owner ← checkDisjoint n parts
  require (n.all fun v _ => owner.getD v parts.size < parts.size) "parts.cover"
  return owner

theorem check_sound (h : check g.n parts = .ok owner) :
    Disjoint g.n parts owner ∧ g.toGraph.Partition (lists parts) := by
  simp only [check, bind_ok, exists_unit, require_ok, pure_ok, all_below, decide_eq_true_eq] at h
  obtain ⟨owner, disjoint, cover, rfl⟩ := h
  have disjoint := checkDisjoint_sound disjoint
  refine ⟨disjoint, fun mem => ?_, disjoint.nodup, fun v => mem_flatten.trans ?_⟩
  · obtain ⟨i, hi, rfl⟩ := mem_lists.1 mem
    exact List.ne_nil_of_length_pos (disjoint.nonempty hi)
  · exact ⟨fun ⟨_, mem⟩ => disjoint.vertices mem,
      fun hv => ⟨_, disjoint.mem_iff.2 ⟨cover v hv, rfl⟩⟩⟩

/-- Vertices in no part are deleted. -/
def quotient (g : ArrayGraph) (count : Nat) (owner : Array Nat) : ArrayGraph :=
  ⟨count, g.tails.map (owner.getD · count), g.heads.map (owner.getD · count)⟩

theorem Disjoint.toGraph_quotient (h : Disjoint g.n parts owner) :
    (quotient g parts.size owner).toGraph = g.toGraph.quotient (lists parts) := by
  refine Graph.ext (by simp [quotient, Graph.quotient]) fun i j => ?_
  have pairs {i j} : (i, j) ∈ (quotient g parts.size owner).pairs ↔
      ∃ u v, (u, v) ∈ g.pairs ∧ owner.getD u parts.size = i ∧ owner.getD v parts.size = j := by
    simp only [quotient, ArrayGraph.pairs, Array.zip_map, Array.mem_map, Prod.exists, Prod.map,
      Prod.mk.injEq]
  simp only [ArrayGraph.toGraph_Adj, pairs, Graph.quotient, getD_lists, Array.mem_toList_iff]
  constructor
  · rintro ⟨hi, hj, ne, ⟨u, v, edge, hu, hv⟩ | ⟨v, u, edge, hv, hu⟩⟩
    all_goals
      have mu := h.mem_iff.2 ⟨hi, hu⟩
      have mv := h.mem_iff.2 ⟨hj, hv⟩
      exact ⟨ne, u, mu, v, mv, h.vertices mu, h.vertices mv,
        fun same => ne (hu.symm.trans (same ▸ hv)), by simp [edge]⟩
  · intro ⟨ne, u, mu, v, mv, _, _, _, edge⟩
    have ⟨hi, hu⟩ := h.mem_iff.1 mu
    have ⟨hj, hv⟩ := h.mem_iff.1 mv
    exact ⟨hi, hj, ne, edge.imp (⟨u, v, ·, hu, hv⟩) (⟨v, u, ·, hv, hu⟩)⟩

end Verified.Parts
