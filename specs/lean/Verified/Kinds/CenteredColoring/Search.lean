import Std.Data.TreeSet
import Verified.Basic.ArrayGraph
import Verified.Basic.Ball
import Verified.Basic.Colors
import Verified.Basic.Work

/-!
A coloring without a derivation. The search rules out every **violation**: a connected set with at
most `p` colors, none of them unique. Each proof follows one supposed violation `S`, and shows that
the search deletes none of its vertices.
-/

namespace Verified.CenteredColoring

open Std (HashMap HashSet TreeSet)

namespace Search

variable (adjacency : Array (Array Nat)) (colors : Array Int) (p : Nat)

def degrees (vertices : List Nat) : Nat :=
  vertices.foldl (fun sum v => sum + 2 + (adjacency.getD v #[]).size) 0

/-- The component of `root` among the allowed vertices. -/
@[specialize] def component (allowed : Nat → Bool) (root : Nat) : Work (List Nat) := do
  let ball := Ball.grow adjacency allowed (adjacency.size + 1) ⟨{root}, [root]⟩
  withinLimit ball.frontier.isEmpty "a component did not close"
  let members := ball.seen.toList
  spend (degrees adjacency members)
  return members

/-- The members whose color no other has. -/
def loners (members : List Nat) : List Nat :=
  let owner : HashMap Int Nat := members.foldl (fun owner v => owner.insert (colors.getD v 0) v) ∅
  let shared := HashSet.ofList <|
    (members.filter fun v => owner[colors.getD v 0]? != some v).map (colors.getD · 0)
  members.filter fun v => !shared.contains (colors.getD v 0)

/-- Deletes loners from the root's component until it has none, or the root is deleted. Gives the
deleted vertices and what is left of the component. -/
def peel (allowed : Nat → Bool) (root : Nat) : Nat → HashSet Nat → Work (HashSet Nat × List Nat)
  | 0, _ => throw (.undecided "peeling did not end")
  | fuel + 1, deleted =>
    if deleted.contains root then pure (deleted, []) else do
      let members ← component adjacency (fun v => allowed v && !deleted.contains v) root
      let alone := loners colors members
      if alone.isEmpty then
        require (p < countColors (members.toArray.map (colors.getD · 0)))
          "centered-coloring.definition"
        pure (deleted, members)
      else peel allowed root fuel (deleted.insertMany alone)

/-- Peels the allowed vertices, and gives those that stay unless the root goes. -/
def narrow (allowed : Nat → Bool) (root : Nat) : Work (Option (Nat → Bool)) := do
  let (deleted, _) ← peel adjacency colors p allowed root (adjacency.size + 1) ∅
  return if deleted.contains root then none else some fun v => !deleted.contains v && allowed v

/-- Rules out the violations within the component `members` of the chosen colors. -/
def settle (allowed : Nat → Bool) (root : Nat) (members : List Nat) : Work Unit :=
  if members.all fun v => v == root || colors.getD v 0 != colors.getD root 0 then pure () else do
    require (← narrow adjacency colors p allowed root).isNone "centered-coloring.definition"

/-- Rules out the violations through `root` that have all `chosen` colors, fewer than `room`
others, and no `barred` one. Such a set lies in the root's component among the chosen colors, or
has the color of a neighbor of that component. In a `small` graph, it pays to peel first. -/
def branch (small : Bool) (root : Nat) :
    (room : Nat) → (alive : Nat → Bool) → (chosen : List Int) → (barred : TreeSet Int) → Work Unit
  | 0, _, _, _ => pure ()
  | room + 1, alive, chosen, barred => do
    let some alive ← (if small && 2 < room
      then narrow adjacency colors p (fun v => alive v && !barred.contains (colors.getD v 0)) root
      else pure (some alive)) | pure ()
    let allowed v := chosen.contains (colors.getD v 0) && alive v
    let members ← component adjacency allowed root
    spend (chosen.length / 16 * degrees adjacency members)
    settle adjacency colors p allowed root members
    let around := if room = 0 then [] else members.flatMap fun v => (adjacency.getD v #[]).toList
    let _ ← around.foldlM (init := barred) fun barred v =>
      let color := colors.getD v 0
      if chosen.contains color || barred.contains color || !alive v then pure barred else do
        branch small root room alive (color :: chosen) barred
        pure (barred.insert color)
    pure ()

/-- A component of more vertices than this is peeled only once. -/
def smallSize := 200

/-- Rules out the violations through `root`, and deletes it. The second set holds the vertices of
the large components that have been peeled. -/
def eliminate (state : HashSet Nat × HashSet Nat) (root : Nat) :
    Work (HashSet Nat × HashSet Nat) := do
  let (deleted, large) := state
  let (deleted, core) ← (if large.contains root then pure (deleted, [])
    else peel adjacency colors p (fun _ => true) root (adjacency.size + 1) deleted)
  let large := if smallSize < core.length then large.insertMany core else large
  if deleted.contains root then pure (deleted, large) else
    branch adjacency colors p (!large.contains root) root p (!deleted.contains ·)
      [colors.getD root 0] ∅
    pure (deleted.insert root, large)

variable {colors p} {g : ArrayGraph} {S : VertexSet} {allowed : Nat → Bool} {root : Nat}

theorem component_sound : (component g.adjacency allowed root).Ensures fun members =>
    root ∈ members ∧ ∀ u ∈ members, ∀ v, g.toGraph.Adj u v → allowed v → v ∈ members := by
  have ⟨sound, kept⟩ := Ball.grow_sound (next := g.adjacency) (allowed := allowed)
    (b := ⟨{root}, [root]⟩) (g.adjacency.size + 1) fun u hu => .inl (by simp at hu; simp [hu])
  refine .bind .lift fun _ closed => .skip fun _ => .pure ?_
  simp only [withinLimit_ok, List.isEmpty_iff] at closed
  simp only [HashSet.mem_toList]
  exact ⟨kept _ (by simp), fun u hu v edge =>
    (sound u hu).resolve_left (by rw [closed]; nofun) v (ArrayGraph.mem_adjacency.2 edge)⟩

theorem loners_sound {members v} (h : v ∈ loners colors members) :
    v ∈ members ∧ ∀ u ∈ members, colors.getD u 0 = colors.getD v 0 → u = v := by
  simp only [loners] at h
  generalize List.foldl _ _ members = owner at h
  simp only [List.mem_filter, HashSet.contains_ofList, Bool.not_eq_true', List.contains_eq_mem,
    decide_eq_false_iff_not, List.mem_map, bne_iff_ne] at h
  refine ⟨h.1, fun u hu same => ?_⟩
  have own (w) (hw : w ∈ members) (same : colors.getD w 0 = colors.getD v 0) :
      owner[colors.getD v 0]? = some w :=
    Classical.byContradiction fun other => h.2 ⟨w, ⟨hw, same ▸ other⟩, same⟩
  exact Option.some.inj ((own u hu same).symm.trans (own v h.1 rfl))

variable (connected : g.toGraph.Connected S) (bad : ¬ Good p (colors.getD · 0) S)
include connected bad

theorem peel_sound (inside : ∀ v, S v → allowed v) {fuel deleted} (kept : ∀ v, S v → v ∉ deleted) :
    (peel g.adjacency colors p allowed root fuel deleted).Ensures fun r => ∀ v, S v → v ∉ r.1 := by
  induction fuel generalizing deleted with
  | zero => exact .throw
  | succ fuel ih =>
    unfold peel
    split
    · exact .pure kept
    refine .bind component_sound fun members ⟨_, closed⟩ => ?_
    dsimp only
    split
    · exact .skip fun _ => .pure kept
    refine ih fun v hv mem => ?_
    have alone : v ∈ loners colors members := by
      simpa [HashSet.mem_insertMany_list, kept v hv] using mem
    have ⟨member, unique⟩ := loners_sound alone
    have all := connected.spread (· ∈ members) hv member fun a b _ hb edge ha =>
      closed a ha b edge (by simp [inside b hb, kept b hb])
    exact bad (.inr ⟨v, hv, fun u hu => unique u (all u hu)⟩)

theorem narrow_sound (through : S root) (inside : ∀ v, S v → allowed v) :
    (narrow g.adjacency colors p allowed root).Ensures fun r =>
      ∃ alive, r = some alive ∧ ∀ v, S v → alive v := by
  refine .bind (peel_sound connected bad inside (by simp)) fun ⟨deleted, _⟩ kept => .pure ?_
  exact ⟨_, if_neg (kept root through), fun v hv => by simp [inside v hv, kept v hv]⟩

theorem settle_sound {members} (through : S root) :
    (settle g.adjacency colors p allowed root members).Ensures fun _ =>
      ¬ ∀ v, S v → allowed v ∧ v ∈ members := by
  intro left _ rest ok inside
  refine (?_ : Work.Ensures _ fun _ => False) left _ rest ok
  unfold settle
  split
  next alone =>
    refine (bad (.inr ⟨root, through, fun u hu (same : colors.getD u 0 = _) => ?_⟩)).elim
    simpa [same] using List.all_eq_true.1 alone u (inside u hu).2
  refine .bind (narrow_sound connected bad through fun v hv => (inside v hv).1) ?_
  rintro _ ⟨_, rfl, _⟩
  exact .imp .lift (by simp)

theorem branch_sound {small room} {alive : Nat → Bool} {chosen : List Int} {barred : TreeSet Int}
    (through : S root) (inside : ∀ v, S v → alive v) (free : ∀ v, S v → colors.getD v 0 ∉ barred)
    (own : colors.getD root 0 ∈ chosen) (nodup : chosen.Nodup) (count : p < chosen.length + room)
    (occur : ∀ c ∈ chosen, ∃ v, S v ∧ colors.getD v 0 = c) :
    (branch g.adjacency colors p small root room alive chosen barred).Ensures fun _ => False := by
  induction room generalizing alive chosen barred with
  | zero => exact (bad (.inl (.of_list chosen nodup count occur))).elim
  | succ room ih =>
    unfold branch
    refine .bind (P := fun r => ∃ alive, r = some alive ∧ ∀ v, S v → alive v) ?_ ?_
    · split
      · exact narrow_sound connected bad through fun v hv => by
          simpa [inside v hv, ← TreeSet.contains_iff_mem] using free v hv
      · exact .pure ⟨_, rfl, inside⟩
    rintro _ ⟨alive, rfl, inside⟩
    refine .bind component_sound fun members ⟨start, closed⟩ => .skip fun _ => ?_
    refine .bind (settle_sound connected bad through) fun _ leaves => ?_
    refine .bind (.foldlM (P := fun barred : TreeSet Int => ∀ v, S v → colors.getD v 0 ∉ barred)
      (R := fun v => S v → colors.getD v 0 ∈ chosen) free fun barred v _ free => ?_) ?_
    · dsimp only
      split
      next skipped =>
        refine .pure ⟨free, fun hv => ?_⟩
        have := free v hv
        generalize colors.getD v 0 = c at this skipped
        simpa [inside v hv, this] using skipped
      next fresh =>
        refine .bind (P := fun _ => ∀ u, S u → colors.getD u 0 ≠ colors.getD v 0) ?_ ?_
        · intro left _ rest ok u hu same
          exact ih inside free (.tail _ own)
            (List.nodup_cons.2 ⟨fun mem =>
              fresh (by simp [-Array.getD_eq_getD_getElem?, mem]), nodup⟩)
            (by simp; omega) (List.forall_mem_cons.2 ⟨⟨u, hu, same⟩, occur⟩) left _ rest ok
        · refine fun _ absent => .pure ⟨fun u hu => ?_, fun hv => (absent v hv rfl).elim⟩
          simp [-Array.getD_eq_getD_getElem?, free u hu, (absent u hu).symm]
    refine fun _ ⟨_, around⟩ => (leaves ?_).elim
    have allow (v) (hv : S v) (mem : colors.getD v 0 ∈ chosen) :
        chosen.contains (colors.getD v 0) && alive v := by
      simp [-Array.getD_eq_getD_getElem?, mem, inside v hv]
    refine connected.spread _ through ⟨allow _ through own, start⟩ fun a b _ hb edge ⟨_, ha⟩ => ?_
    suffices mem : colors.getD b 0 ∈ chosen from
      ⟨allow b hb mem, closed a ha b edge (allow b hb mem)⟩
    split at around
    · exact Classical.byContradiction fun new => bad <| .inl <| .of_list (colors.getD b 0 :: chosen)
        (List.nodup_cons.2 ⟨new, nodup⟩) (by simp; omega)
        (List.forall_mem_cons.2 ⟨⟨b, hb, rfl⟩, occur⟩)
    · exact around b (List.mem_flatMap.2
        ⟨a, ha, Array.mem_toList_iff.2 (ArrayGraph.mem_adjacency.2 edge)⟩) hb

theorem eliminate_sound {state} (kept : ∀ v, S v → v ∉ state.1) :
    (eliminate g.adjacency colors p state root).Ensures fun r =>
      (∀ v, S v → v ∉ r.1) ∧ ¬ S root := by
  refine .bind (P := fun r => ∀ v, S v → v ∉ r.1) ?_ fun ⟨deleted, core⟩ kept => ?_
  · split
    · exact .pure kept
    · exact peel_sound connected bad (by simp) kept
  dsimp only
  split
  next gone => exact .pure ⟨kept, fun through => kept _ through gone⟩
  refine .bind (P := fun _ => ¬ S root) (fun left _ rest ok through => ?_) fun _ absent =>
    .pure ⟨by grind, absent⟩
  exact branch_sound connected bad through (by simpa using kept) (by simp) (.head _) (by simp)
    (by simp) (List.forall_mem_singleton.2 ⟨root, through, rfl⟩) left _ rest ok

end Search

/-- In steps of about one look at a neighbor. -/
def searchLimit (g : ArrayGraph) : Nat := 200000000 + 1000 * (g.n + g.tails.size)

/-- Decides whether the coloring is `p`-centered, within `searchLimit`. Hubs are deleted first. -/
def checkBare (g : ArrayGraph) (p : Nat) (colors : Array Int) : Check Unit := do
  require (colors.size == g.n) "centered-coloring.colors"
  let adjacency := g.adjacency
  let degree v := (adjacency.getD v #[]).size
  let roots := (List.range g.n).mergeSort fun u v => degree v ≤ degree u
  let _ ← (roots.foldlM (Search.eliminate adjacency colors p) (∅, ∅)).run' (searchLimit g)

theorem checkBare_sound {g p colors u} (h : checkBare g p colors = .ok u) :
    colors.size = g.n ∧ g.toGraph.Centered p (colors.getD · 0) := by
  simp only [checkBare, bind_ok, require_ok, exists_unit, beq_iff_eq] at h
  obtain ⟨size, _, ran, -⟩ := h
  refine ⟨size, fun S connected => Classical.byContradiction fun bad => ?_⟩
  obtain ⟨v, hv⟩ := connected.nonempty
  have := (Work.Ensures.foldlM (P := fun r : HashSet Nat × HashSet Nat => ∀ v, S v → v ∉ r.1)
    (start := (∅, ∅)) (by simp) fun _ root _ =>
      Search.eliminate_sound (root := root) connected bad).run ran
  exact this.2 v (by simpa using connected.mem hv) hv

end Verified.CenteredColoring
