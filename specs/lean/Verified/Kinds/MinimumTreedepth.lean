import Verified.Kinds.MinimumTreedepth.Blocks
import Verified.Kinds.TreedepthForest

namespace Verified.MinimumTreedepth

structure Excuse where
  vertex : Nat
  standIn : Nat
  line : Nat

instance : Decode Excuse where
  decode
    | .arr #[u, v, i] => return ⟨← decode u, ← decode v, ← decode i⟩
    | _ => .error "expected a list of three items"

inductive Rule
  | degree
  | roots (premises : Array Nat) (excuses : Array Excuse)
  | separators (pivot : Nat) (blocks : Array (Array Nat)) (premises : Array (Option Nat))

/-- The subgraph that the vertices induce has treedepth at least `bound`. -/
structure Line where
  vertices : Array Nat
  bound : Int
  rule : Rule

instance : Decode Line := .object do
  let line := Line.mk (← field "vertices") (← field "bound")
  match (← field "rule" : String) with
  | "degree" => return line .degree
  | "roots" => return line (.roots (← field "premises") (← field "excuses"))
  | "separators" =>
    return line (.separators (← field "pivot") (← field "blocks") (← field "premises"))
  | rule => throw s!"the rule {rule.quote} is unknown"

structure Certificate where
  parents : Array (Option Nat)
  proof : Array Line

def fields : Fields Certificate := return { parents := ← field "parents", proof := ← field "proof" }

def Claim (G : Graph) (c : Certificate) (depth : Nat) : Prop :=
  (∃ F : Forest, (∀ v, F.parent v = c.parents.getD v none) ∧
    G.TreedepthForest F ∧ F.DepthAtMost depth) ∧ G.TreedepthAtLeast depth

variable {g : ArrayGraph} {listed : Array Nat} {bound : Int} {known : Array Premise}

def checkRoots (neighbors : Neighbors) (inside : Subset) (bound : Int) (known : Array Premise)
    (premises : Array Nat) (excuses : Array Excuse) : Check Unit := do
  let holds (line v : Nat) := search (known.getD line {}).vertices v
  require ((premises ++ excuses.map (·.line)).all fun i => bound ≤ (known.getD i {}).bound + 1)
    "minimum-treedepth.premise-bound"
  require (excuses.all fun e => holds e.line e.vertex && inside.has e.standIn &&
    !holds e.line e.standIn && (neighbors.within inside e.vertex).all fun w =>
      !holds e.line w || neighbors.adjacent e.standIn w) "minimum-treedepth.excuse"
  let excused := Subset.of (excuses.map (·.vertex))
  let distinct := ascending premises
  require (inside.listed.all fun r => excused.has r || distinct.any (!holds · r))
    "minimum-treedepth.roots"

theorem checkRoots_sound {premises excuses} (connected : g.toGraph.Connected (· ∈ listed))
    (usable : ∀ i ∈ premises ++ excuses.map (·.line), (known.getD i {}).Usable g.toGraph listed)
    (h : checkRoots g.neighbors (.of listed) bound known premises excuses = .ok ()) :
    g.toGraph.Deep (· ∈ listed) bound := by
  simp only [checkRoots, bind_ok, exists_unit, require_ok, Array.all_eq_true', Array.any_eq_true',
    Bool.and_eq_true, Bool.or_eq_true, Bool.not_eq_true', Bool.eq_false_iff, ne_eq,
    decide_eq_true_eq, Subset.has_of, mem_ascending, Neighbors.mem_within,
    Neighbors.adjacent_iff] at h
  obtain ⟨high, valid, roots⟩ := h
  refine Graph.deep_of_roots connected fun r hr d shallow => ?_
  rcases roots r hr with excused | ⟨i, mem, avoids⟩
  · obtain ⟨e, mem, rfl⟩ := Array.mem_map.1 excused
    have cited := Array.mem_append_right premises (Array.mem_map_of_mem (f := (·.line)) mem)
    have ⟨exact, deep, sub⟩ := usable _ cited
    obtain ⟨⟨⟨hu, hv⟩, outside⟩, around⟩ := by simpa only [exact] using valid e mem
    have := deep.stand_in (fun _ => connected.mem) sub hu hv outside
      (fun w hw edge => (around w ⟨sub w hw, edge⟩).resolve_left (· hw)) d shallow
    have := high _ cited
    omega
  · have ⟨exact, deep, sub⟩ := usable i (Array.mem_append_left _ mem)
    have := deep d
      (shallow.mono fun v hv => ⟨sub v hv, fun same => avoids ((exact r).2 (same ▸ hv))⟩)
    have := high i (Array.mem_append_left _ mem)
    omega

def Rule.cited : Rule → Array Nat
  | .degree => #[]
  | .roots premises excuses => premises ++ excuses.map (·.line)
  | .separators _ _ premises => premises.filterMap id

def Line.claim (line : Line) : Premise := ⟨ascending line.vertices, line.bound⟩

/-- `known` has the claims of all lines. -/
def checkLine (neighbors : Neighbors) (known : Array Premise) (index : Nat) (line : Line) :
    Check Unit := do
  require (0 < line.vertices.size) "minimum-treedepth.nonempty"
  require (line.vertices.all (· < neighbors.lists.size) &&
    (ascending line.vertices).size == line.vertices.size) "minimum-treedepth.vertices"
  let inside := Subset.of line.vertices
  require (neighbors.connected inside) "minimum-treedepth.connected"
  let cited := ascending line.rule.cited
  require (cited.all (· < index)) "minimum-treedepth.earlier"
  require (cited.all fun i => (known.getD i {}).vertices.all inside.has) "minimum-treedepth.inside"
  match line.rule with
  | .degree =>
    require (line.vertices.all fun v => line.bound ≤ (neighbors.within inside v).size + 1)
      "minimum-treedepth.degree"
  | .roots premises excuses => checkRoots neighbors inside line.bound known premises excuses
  | .separators pivot blocks premises =>
    checkBlocks neighbors inside line.bound pivot blocks
      (premises.map (·.elim {} (known.getD · {})))

theorem checkLine_sound {index line} (h : checkLine g.neighbors known index line = .ok ())
    (earlier : ∀ i < index, ∃ line : Line,
      known.getD i {} = line.claim ∧ g.toGraph.Deep (· ∈ line.vertices) line.bound) :
    g.toGraph.Deep (· ∈ line.vertices) line.bound := by
  obtain ⟨listed, bound, rule⟩ := line
  simp only [checkLine, bind_ok, exists_unit, require_ok, Bool.and_eq_true, beq_iff_eq,
    Array.all_eq_true', mem_ascending, decide_eq_true_eq, Subset.has_of] at h
  obtain ⟨-, ⟨-, distinct⟩, connected, before, inside, h⟩ := h
  have connected := Neighbors.connected_sound connected
  have usable (i) (cited : i ∈ rule.cited) : (known.getD i {}).Usable g.toGraph listed := by
    obtain ⟨line, same, deep⟩ := earlier i (before i cited)
    have sub := inside i cited
    rw [same] at sub ⊢
    exact ⟨by simp [Line.claim, search_ascending], by simpa [Line.claim] using deep, sub⟩
  match rule with
  | .degree =>
    simp only [require_ok, Array.all_eq_true', decide_eq_true_eq] at h
    exact Graph.deep_of_degree (connected.nonempty.imp fun _ hv => ⟨hv, connected.mem hv⟩)
      fun v hv => ⟨_, Neighbors.nodup_within (nodup_of_size_ascending distinct), by simp, h v hv⟩
  | .roots .. => exact checkRoots_sound connected usable h
  | .separators _ _ premises =>
    refine checkBlocks_sound (fun _ => connected.mem) (Array.forall_mem_map.2 ?_) h
    rintro (_ | i) mem
    · exact ⟨by simp [search_ascending], fun d _ => Int.natCast_nonneg d, by simp⟩
    · exact usable i (by simpa [Rule.cited] using mem)

/-- The proof shows that the treedepth is at least `depth`. -/
def checkProof (g : ArrayGraph) (proof : Array Line) (depth : Nat) : Check Unit := do
  let neighbors := g.neighbors
  let known := proof.map (·.claim)
  forEach proof.size fun i _ => checkLine neighbors known i proof[i]
  require (depth ≤ proof.back?.elim 0 (·.bound)) "minimum-treedepth.conclusion"

theorem checkProof_sound {proof depth} (h : checkProof g proof depth = .ok ()) :
    g.toGraph.TreedepthAtLeast depth := by
  simp only [checkProof, bind_ok, exists_unit, require_ok, forEach_ok, decide_eq_true_eq] at h
  obtain ⟨lines, reached⟩ := h
  have deep (i) (hi : i < proof.size) :
      g.toGraph.Deep (· ∈ proof[i].vertices) proof[i].bound := by
    induction i using Nat.strongRecOn with
    | ind i ih =>
      exact checkLine_sound (lines i hi) fun j lt =>
        have hj := Nat.lt_trans lt hi
        ⟨proof[j], by simp [hj], ih j lt hj⟩
  intro d other
  cases last : proof.back? <;> simp only [last, Option.elim] at reached
  · omega
  · obtain ⟨i, hi, rfl⟩ := Array.getElem_of_mem (Array.mem_of_back? last)
    have := deep i hi d other.shallow
    omega

def check (g : ArrayGraph) (c : Certificate) : Check Nat := do
  let depth := (← TreedepthForest.check g { parents := c.parents }).depth
  checkProof g c.proof depth
  return depth

theorem check_sound {c depth} (h : check g c = .ok depth) : Claim g.toGraph c depth := by
  simp only [check, bind_ok, exists_unit, pure_ok] at h
  obtain ⟨figures, forest, proof, rfl⟩ := h
  have forest := (TreedepthForest.check_sound forest).2
  rw [Graph.induce_eq_self (by simp)] at forest
  exact ⟨forest, checkProof_sound proof⟩

def kind : Kind where
  name := "minimum-treedepth"
  Certificate
  Figures := Nat
  fields
  check g c _ := check g c
  Claim
  sound := check_sound
  sentence depth := s!"a treedepth forest of depth {depth}, and none is shallower"
  facts depth := [("depth", toString depth), ("minimum", toString depth)]

end Verified.MinimumTreedepth
