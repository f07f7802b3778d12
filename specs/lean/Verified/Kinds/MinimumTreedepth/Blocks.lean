import Std.Data.TreeSet
import Verified.Basic.Check
import Verified.Basic.Subsets
import Verified.Kinds.MinimumTreedepth.Masks

/-! The check of the rule `separators`. It numbers the vertices of the line's set from 0. -/

namespace Verified

/-- Its vertex `i` is `listed[i]`. -/
def Graph.numbered (G : Graph) (listed : Array Nat) : Graph where
  V i := i < listed.size
  Adj i j := i < listed.size ∧ j < listed.size ∧ G.Adj (listed.getD i 0) (listed.getD j 0)
  finite := ⟨listed.size, fun _ => id⟩
  symm h := ⟨h.2.1, h.1, G.symm h.2.2⟩
  irrefl h := G.irrefl h.2.2
  left_mem h := h.1

namespace MinimumTreedepth

open Masks

/-- A set, as `ascending` gives it, and a bound on its treedepth. -/
structure Premise where
  vertices : Array Nat := ascending #[]
  bound : Int := 0

/-- The premise is true, and lies in `listed`. -/
structure Premise.Usable (p : Premise) (G : Graph) (listed : Array Nat) : Prop where
  search_iff (v) : search p.vertices v ↔ v ∈ p.vertices
  deep : G.Deep (· ∈ p.vertices) p.bound
  inside : ∀ v ∈ p.vertices, v ∈ listed

def places (listed : Array Nat) : Std.HashMap Nat Nat :=
  listed.size.fold (init := ∅) fun i _ table => table.insert listed[i] i

def checkBlocks (neighbors : Neighbors) (inside : Subset) (bound : Int) (pivot : Nat)
    (blocks : Array (Array Nat)) (premises : Array Premise) : Check Unit := do
  let listed := inside.listed
  let n := listed.size
  require (inside.has pivot && listed.any (· != pivot)) "minimum-treedepth.pivot"
  require (premises.size == blocks.size) "minimum-treedepth.premise-count"
  withinLimit ((n + blocks.size) * n ≤ 2 ^ 35) "the blocks of a line take too much memory"
  require (blocks.all fun block => block.all inside.has && (ascending block).size == block.size)
    "minimum-treedepth.blocks"
  let table := places listed
  let place (v : Nat) := table.getD v 0
  require (n.all fun i _ => place (listed.getD i 0) == i) "minimum-treedepth.vertices"
  let mask (vertices : Array Nat) := union vertices fun v => bit (place v)
  let around := listed.map fun v => mask (neighbors.within inside v)
  let masks := blocks.map mask
  let whole := Std.TreeSet.ofList <| masks.toList.filter fun block =>
    unreached around (n + 1) (without block (bit block.log2)) (bit block.log2) == 0
  let closed (rest : Nat) := splits around whole.contains n rest
  require (closed (without (mask listed) (bit (place pivot)))) "minimum-treedepth.closed"
  forEach blocks.size fun i _ => do
    let block := masks.getD i 0
    let boundary := members n (without (union blocks[i] fun v => around.getD (place v) 0) block)
    require (boundary.all fun x => closed (without block (around.getD x 0)))
      "minimum-treedepth.closed"
    let premise := premises.getD i {}
    let above := boundary.filter fun x => !search premise.vertices (listed.getD x 0)
    require (bound ≤ above.length + premise.bound) "minimum-treedepth.boundary"

variable {g : ArrayGraph} {G : Graph} {listed : Array Nat} {place : Nat → Nat}

/-- `place` is the inverse of `listed`. -/
structure Places (listed : Array Nat) (place : Nat → Nat) : Prop where
  of_index {i : Nat} : i < listed.size → listed.getD i 0 ∈ listed ∧ place (listed.getD i 0) = i
  of_mem {v : Nat} : v ∈ listed → place v < listed.size ∧ listed.getD (place v) 0 = v

theorem Places.of_inverse (h : ∀ i, i < listed.size → place (listed.getD i 0) = i) :
    Places listed place where
  of_index hi := ⟨by simp [hi], h _ hi⟩
  of_mem mem := by
    obtain ⟨i, hi, rfl⟩ := Array.getElem_of_mem mem
    rw [Array.getElem_eq_getD 0, h i hi]
    exact ⟨hi, rfl⟩

theorem Places.set_mask (h : Places listed place) {vertices : Array Nat}
    (sub : ∀ v ∈ vertices, v ∈ listed) (i) :
    set (union vertices fun v => bit (place v)) i ↔
      i < listed.size ∧ listed.getD i 0 ∈ vertices := by
  simp only [set_union, set_bit]
  constructor
  · rintro ⟨v, hv, rfl⟩
    have ⟨lt, same⟩ := h.of_mem (sub v hv)
    exact ⟨lt, same.symm ▸ hv⟩
  · exact fun ⟨hi, mem⟩ => ⟨_, mem, (h.of_index hi).2⟩

theorem Places.describes (h : Places listed place) :
    Describes (listed.map fun v => union (g.neighbors.within (.of listed) v) fun v => bit (place v))
      (g.toGraph.numbered listed) := by
  intro i j
  by_cases hi : i < listed.size
  · rw [← Array.getElem_eq_getD (h := by simpa using hi), Array.getElem_map,
      h.set_mask fun _ mem => (Neighbors.mem_within.1 mem).1, Neighbors.mem_within,
      Array.getElem_eq_getD 0]
    exact ⟨fun ⟨hj, _, edge⟩ => ⟨hi, hj, edge⟩, fun ⟨_, hj, edge⟩ => ⟨hj, (h.of_index hj).1, edge⟩⟩
  · simp [hi, Graph.numbered]

theorem Places.deep_iff (h : Places listed place) (vertices : ∀ v ∈ listed, G.V v) {T : Array Nat}
    (sub : ∀ v ∈ T, v ∈ listed) {k} :
    (G.numbered listed).Deep (fun i => i < listed.size ∧ listed.getD i 0 ∈ T) k ↔
      G.Deep (· ∈ T) k := by
  refine ⟨fun deep d shallow => deep d ?_, fun deep d shallow => deep d ?_⟩
  · exact shallow.comap (listed.getD · 0) (fun i hi => ⟨vertices _ (sub _ hi.2), hi.2⟩)
      (fun i j hi hj same => by rw [← (h.of_index hi.1).2, same, (h.of_index hj.1).2])
      fun _ _ _ _ edge => edge.2.2
  · have back {v} (hv : v ∈ T) := h.of_mem (sub v hv)
    exact shallow.comap place (fun v hv => ⟨(back hv).1, (back hv).1, (back hv).2.symm ▸ hv⟩)
      (fun u v hu hv same => by rw [← (back hu).2, same, (back hv).2])
      fun u v hu hv edge => ⟨(back hu).1, (back hv).1, by rwa [(back hu).2, (back hv).2]⟩

theorem members_boundary {around : Array Nat} (describes : Describes around (G.numbered listed))
    (block : Array Nat) :
    let mask := union block fun v => bit (place v)
    let boundary :=
      members listed.size (without (union block fun v => around.getD (place v) 0) mask)
    boundary.Nodup ∧ ∀ x, x ∈ boundary ↔ (G.numbered listed).Boundary (set mask) x := by
  intro mask
  have same (x) : set (without (union block fun v => around.getD (place v) 0) mask) x ↔
      (G.numbered listed).Boundary (set mask) x := by
    simp only [mask, set_without, set_union, set_bit, describes _ _, Graph.Boundary]
    exact ⟨fun ⟨⟨v, hv, edge⟩, out⟩ => ⟨out, _, ⟨v, hv, rfl⟩, edge⟩,
      fun ⟨out, _, ⟨v, hv, same⟩, edge⟩ => ⟨⟨v, hv, same ▸ edge⟩, out⟩⟩
  simpa only [same, List.not_mem_nil, false_or] using members_spec (fuel := listed.size)
    (fun x hx => ((same x).1 hx).2.elim fun _ h => h.2.2.1) List.nodup_nil nofun

theorem checkBlocks_sound {bound pivot blocks premises} (vertices : ∀ v ∈ listed, v < g.n)
    (usable : ∀ p ∈ premises, p.Usable g.toGraph listed)
    (h : checkBlocks g.neighbors (.of listed) bound pivot blocks premises = .ok ()) :
    g.toGraph.Deep (· ∈ listed) bound := by
  simp only [checkBlocks, bind_ok, exists_unit, require_ok, forEach_ok, all_below, beq_iff_eq,
    Bool.and_eq_true, Subset.has_of, Array.any_eq_true', bne_iff_ne, decide_eq_true_eq,
    List.all_eq_true] at h
  obtain ⟨⟨hp, b, hb, other⟩, count, -, -, inverse, start, each⟩ := h
  change b ∈ listed at hb
  simp only [show (Subset.of listed).listed = listed from rfl] at inverse start each
  generalize places listed = table at inverse start each
  have places := Places.of_inverse (place := (table.getD · 0)) inverse
  have describes := places.describes (g := g)
  generalize Array.map _ listed = around at start each describes
  let Block (C : VertexSet) := ∃ (i : Nat) (_ : i < blocks.size),
    C = set (union blocks[i] fun v => bit (table.getD v 0))
  generalize listing : Std.TreeSet.ofList _ _ = whole at start each
  have closed {rest} (h : splits around whole.contains listed.size rest) :=
    splits_sound describes (Block := Block) (done := h) fun mask found => by
      rw [← listing, Std.TreeSet.contains_ofList, List.contains_iff_mem] at found
      obtain ⟨i, hi, rfl⟩ := Array.getElem_of_mem
        (Array.mem_toList_iff.1 (List.mem_filter.1 found).1)
      exact ⟨i, by simpa using hi, by rw [Array.getElem_map]⟩
  have mask_eq (i) (hi : i < blocks.size) (f : Array Nat → Nat) :
      (blocks.map f).getD i 0 = f blocks[i] := by simp [hi]
  refine (places.deep_iff vertices fun _ => id).1 fun d shallow => Graph.deep_of_separators
    (G := g.toGraph.numbered listed) (Block := Block) (places.of_mem hp).1
    ⟨_, (places.of_mem hb).1, fun same => other ?_⟩ ?_ ?_ ?_ d
    (shallow.mono fun i hi => ⟨hi, (places.of_index hi).1⟩)
  · rw [← (places.of_mem hb).2, ← (places.of_mem hp).2]
    exact congrArg (listed.getD · 0) same
  · refine (closed start).congr fun i => ?_
    rw [set_without, places.set_mask fun _ => id, set_bit]
    exact ⟨fun h => ⟨h.1.1, Ne.symm h.2⟩, fun h => ⟨⟨h.1, (places.of_index h.1).1⟩, Ne.symm h.2⟩⟩
  · rintro _ x ⟨i, hi, rfl⟩ hx
    have splitting := (each i hi).1
    rw [mask_eq i hi] at splitting
    refine (closed (splitting x (((members_boundary describes _).2 x).2 hx))).congr fun v => ?_
    rw [set_without, describes, Graph.adj_comm]
  · rintro _ ⟨i, hi, rfl⟩
    have reached := (each i hi).2
    have usable := usable (premises.getD i {}) (by simp [count, hi])
    rw [mask_eq i hi] at reached
    generalize premises.getD i {} = premise at reached usable
    have ⟨nodup, mem⟩ := members_boundary (place := (table.getD · 0)) describes blocks[i]
    refine ⟨(listed.getD · 0 ∈ premise.vertices), _, fun d shallow => ?_,
      nodup.filter fun x => !search premise.vertices (listed.getD x 0), fun x hx => ?_⟩
    · have := (places.deep_iff vertices usable.inside).2 usable.deep d shallow
      omega
    · rw [List.mem_filter, Bool.not_eq_true', ← Bool.not_eq_true, usable.search_iff] at hx
      exact hx.imp_left (mem x).1

end MinimumTreedepth
end Verified
