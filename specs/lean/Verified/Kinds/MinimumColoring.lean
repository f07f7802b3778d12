import Verified.Kinds.CenteredColoring.Search
import Verified.Kinds.MinimumColoring.Elimination
import Verified.Kinds.MinimumColoring.Sets
import Verified.Kinds.MinimumColoring.Solver
import Verified.Kinds.MinimumColoring.Treedepth
import Verified.Kinds.MinimumTreedepth

namespace Verified.MinimumColoring

inductive Encoding
  | sets
  | treedepth
  deriving DecidableEq

instance : Decode Encoding where
  decode
    | .str "sets" => .ok .sets
    | .str "treedepth" => .ok .treedepth
    | _ => .error "expected \"sets\" or \"treedepth\""

structure Certificate where
  p : Nat
  colors : Array Int
  encoding : Encoding
  sets : Array (Array Nat)
  proof : Option (Array MinimumTreedepth.Line)

def fields : Fields Certificate := return {
  p := ← atLeast 1 "p", colors := ← field "colors", encoding := ← field "encoding",
  sets := ← field "sets", proof := ← optionalField "proof" }

structure Figures where
  p : Nat
  colors : Nat

def Claim (G : Graph) (c : Certificate) (figures : Figures) : Prop :=
  figures.p = c.p ∧ G.MinimumColoring c.p (c.colors.getD · 0) figures.colors

/-- The evidence against `q` colors is connected sets, and an encoding that is sound for `q`. -/
def checkEvidence (g : ArrayGraph) (c : Certificate) (q : Nat) : Check Unit := do
  let neighbors := g.neighbors
  forEach c.sets.size fun i _ => do
    let set := c.sets[i]
    require (!set.isEmpty) "minimum-coloring.nonempty"
    require (set.all (· < g.n) && (Index.of set).distinct) "minimum-coloring.vertices"
    require (neighbors.connected (.of set)) "minimum-coloring.connected"
  require (c.encoding = .treedepth → q ≤ c.p) "minimum-coloring.encoding"

theorem checkEvidence_sound {g c q} (h : checkEvidence g c q = .ok ()) :
    (∀ set ∈ c.sets, g.toGraph.Connected (· ∈ set)) ∧ (c.encoding = .treedepth → q ≤ c.p) := by
  simp only [checkEvidence, bind_ok, exists_unit, forEach_ok, require_ok, decide_eq_true_eq] at h
  refine ⟨fun set mem => ?_, h.2⟩
  obtain ⟨i, hi, rfl⟩ := Array.getElem_of_mem mem
  exact Neighbors.connected_sound (h.1 i hi).2.2

/-- This bounds the memory that the formula takes on its way to Std's checker. -/
def literalLimit := 20000000

/-- A formula that is satisfiable if `q` colors suffice. -/
def formula (g : ArrayGraph) (c : Certificate) (q : Nat) : Check (Std.Sat.CNF Nat) := do
  let vertices := (Index.of c.sets.flatten).firsts
  let n := vertices.size
  let fits (literals : Nat) :=
    withinLimit (literals ≤ literalLimit) s!"the formula may have more than {literalLimit} literals"
  match c.encoding with
  | .sets =>
    let pairs := (c.sets.map fun set => set.size * set.size).sum
    let counting := (c.sets.map fun set =>
      if c.p < q ∧ 2 * (c.p + 1) ≤ set.size then q * (set.size + 5 * (c.p + 1)) else 0).sum
    fits (n * q * (q + 8) + 2 * pairs + 3 * q * min pairs (n * n) / 2 + counting)
    return numbered (Sets.formula c.p q vertices c.sets)
  | .treedepth =>
    let near := g.neighbors.within (.of vertices)
    fits ((q + 1) * n * (5 * n + 3 * (vertices.map (near · |>.size)).sum))
    return numbered (Treedepth.formula q vertices.toList (near · |>.toList))

/-- Shows that no `p`-centered coloring has at most `q` colors. -/
def ruleOut (g : ArrayGraph) (c : Certificate) (q : Nat) (refutation : ByteArray) : Check Unit :=
  match c.proof with
  | some proof => do
    require (c.encoding = .treedepth) "minimum-coloring.proof"
    MinimumTreedepth.checkProof g proof (q + 1)
  | none => do refute (← formula g c q) refutation

theorem ruleOut_sound {g c q refutation other} (evidence : checkEvidence g c q = .ok ())
    (h : ruleOut g c q refutation = .ok ()) (centered : g.toGraph.Centered c.p other) :
    ¬ g.toGraph.ColorsAtMost other q := by
  intro few
  have ⟨connected, le⟩ := checkEvidence_sound evidence
  have shallow (encoding) := Elimination.treedepth centered few (le encoding)
  unfold ruleOut at h
  split at h <;> simp only [bind_ok, exists_unit, require_ok, decide_eq_true_eq] at h
  · exact Nat.lt_irrefl q (MinimumTreedepth.checkProof_sound h.2 q (shallow h.1))
  obtain ⟨cnf, h, refuted⟩ := h
  have mem (v) : v ∈ (Index.of c.sets.flatten).firsts ↔ ∃ set ∈ c.sets, v ∈ set :=
    Index.mem_firsts.trans Array.mem_flatten
  simp only [formula] at h
  split at h <;> simp only [bind_ok, exists_unit, pure_ok] at h <;> obtain ⟨-, rfl⟩ := h
  · exact (Sets.formula_holds centered few connected mem).elim fun _ => refute_sound refuted
  · refine (Treedepth.formula_holds (shallow ‹_›) (fun v hv => ?_) fun _ _ near => ?_).elim
      fun _ => refute_sound refuted
    · obtain ⟨set, listed, inside⟩ := (mem v).1 (Array.mem_toList_iff.1 hv)
      exact (connected set listed).mem inside
    · exact (Neighbors.mem_within.1 (Array.mem_toList_iff.1 near)).2

/-- Asks cadical for the refutation, unless `check` will end without one. -/
def hint (g : ArrayGraph) (c : Certificate) : IO ByteArray := do
  let k := countColors c.colors
  if c.proof.isSome || k = 0 || c.colors.size != g.n then return .empty
  match checkEvidence g c (k - 1) >>= fun _ => formula g c (k - 1) with
  | .ok cnf => solve cnf
  | .error _ => return .empty

def check (g : ArrayGraph) (c : Certificate) (refutation : ByteArray) : Check Figures := do
  require (c.colors.size == g.n) "centered-coloring.colors"
  let k := countColors c.colors
  checkEvidence g c (k - 1)
  CenteredColoring.checkBare g c.p c.colors
  if 0 < k then ruleOut g c (k - 1) refutation
  return ⟨c.p, k⟩

theorem check_sound {g c refutation figures} (h : check g c refutation = .ok figures) :
    Claim g.toGraph c figures := by
  simp only [check, bind_ok, exists_unit] at h
  obtain ⟨-, evidence, bare, h⟩ := h
  obtain ⟨size, centered⟩ := CenteredColoring.checkBare_sound bare
  have colors := colorsAtMost_countColors (G := g.toGraph) (colors := c.colors) fun _ h => size ▸ h
  split at h <;> simp only [bind_ok, exists_unit, pure_ok] at h
  · obtain ⟨ruledOut, rfl⟩ := h
    refine ⟨rfl, centered, colors, fun other ⟨palette, short, among⟩ => ?_⟩
    exact Nat.le_of_not_lt fun fewer => ruleOut_sound evidence ruledOut other
      ⟨palette, Nat.le_sub_one_of_lt (Nat.lt_of_le_of_lt short fewer), among⟩
  · subst h
    exact ⟨rfl, centered, colors, fun _ _ => by simp only; omega⟩

def kind : Kind where
  name := "minimum-coloring"
  Certificate
  Figures
  fields
  hint
  check
  Claim
  sound := check_sound
  sentence f := s!"a {f.p}-centered coloring with {f.colors} colors, and none has fewer"
  facts f := [("p", toString f.p), ("colors", toString f.colors), ("minimum", toString f.colors)]

end Verified.MinimumColoring
