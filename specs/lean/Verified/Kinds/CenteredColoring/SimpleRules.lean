import Verified.Basic.Arrays
import Verified.Basic.Parts
import Verified.Kinds.CenteredColoring.Goal

/-! The rules `distinct`, `components`, `private` and `subgraph`. -/

namespace Verified.CenteredColoring

variable {goal : Goal} {citations : Citations}

def checkDistinct (goal : Goal) : Check Citations := do
  require (fixes (.range goal.graph.n) goal.color id) "distinct.colors"
  return []

theorem checkDistinct_sound (h : checkDistinct goal = .ok citations) : goal.Holds := by
  simp only [checkDistinct, bind_ok, exists_unit, require_ok] at h
  intro S connected
  obtain ⟨v, hv⟩ := connected.nonempty
  exact .inr ⟨v, hv, fun u hu =>
    fixes_sound h.1 (mem_range_of_connected connected hu) (mem_range_of_connected connected hv)⟩

def checkComponents (goal : Goal) (parts : Array (Array Nat)) (premises : Array Nat) :
    Check Citations := do
  let owner ← Parts.check goal.graph.n parts
  require (goal.graph.allListed fun u v => owner.getD u parts.size == owner.getD v parts.size)
    "components.edges"
  require (premises.size == parts.size) "components.premises"
  let adjacency := goal.graph.adjacency
  return citeEach parts.size fun i =>
    let members := parts.getD i #[]
    { premise := premises.getD i 0, members, pairs := edgesAt adjacency members
      condition := "components.colors" }

theorem checkComponents_sound {parts premises}
    (h : checkComponents goal parts premises = .ok citations) (met : citations.Met goal) :
    goal.Holds := by
  simp only [checkComponents, bind_ok, exists_unit, require_ok, pure_ok] at h
  obtain ⟨owner, checked, edges, -, rfl⟩ := h
  have ⟨disjoint, partition⟩ := Parts.check_sound checked
  intro S connected
  obtain ⟨v, hv⟩ := connected.nonempty
  obtain ⟨i, mem⟩ := Parts.mem_flatten.1 ((partition.cover v).2 (connected.mem hv))
  have inside := connected.spread (· ∈ parts.getD i #[]) hv mem fun a b _ _ edge ha => by
    have := ArrayGraph.allListed_sound edges edge
    simp only [disjoint.mem_iff, beq_iff_eq] at this ha ⊢
    omega
  exact met.each (Parts.lt_of_mem mem) _ S connected ⟨fun v hv => ⟨inside v hv, inside v hv⟩,
    fun u v hu hv edge => .inr (joined_in_edgesAt (inside u hu) (inside v hv) edge),
    fun _ _ _ _ _ => ⟨rfl, id⟩⟩

def checkPrivate (goal : Goal) (listed : Array Nat) (premise : Nat) : Check Citations := do
  let marked := marks goal.graph.n listed
  let vertices := Array.range goal.graph.n
  let rest := vertices.filter (!marked.getD · false)
  require (rest.size + listed.size == goal.graph.n) "private.vertices"
  require (fixes vertices goal.color fun v => if marked.getD v false then some v else none)
    "private.alone"
  return [fun _ => { premise, members := rest, pairs := goal.graph.edges
                     condition := "private.colors" }]

theorem checkPrivate_sound {listed premise} (h : checkPrivate goal listed premise = .ok citations)
    (met : citations.Met goal) : goal.Holds := by
  simp only [checkPrivate, bind_ok, exists_unit, require_ok, pure_ok] at h
  generalize marks .. = marked at h
  obtain ⟨-, alone, rfl⟩ := h
  intro S connected
  have vertex {v} := mem_range_of_connected (v := v) connected
  by_cases meets : ∃ v, S v ∧ marked.getD v false
  · obtain ⟨v, hv, own⟩ := meets
    refine .inr ⟨v, hv, fun u hu same => ?_⟩
    have := fixes_sound alone (vertex hu) (vertex hv) same
    simp only [own, if_true, Option.ite_none_right_eq_some, Option.some.injEq] at this
    exact this.2
  · refine met.only _ S connected ⟨fun v hv => and_self_iff.2 ?_,
      fun _ _ _ _ edge => .inr (ArrayGraph.adj_iff_edges.1 edge), fun _ _ _ _ _ => ⟨rfl, id⟩⟩
    exact Array.mem_filter.2 ⟨vertex hv, by simpa using fun own => meets ⟨v, hv, own⟩⟩

def checkSubgraph (goal : Goal) (added : Array (Nat × Nat)) (premise : Nat) : Check Citations := do
  let n := goal.graph.n
  require (added.all fun (u, v) => u < n && v < n && u != v) "subgraph.edges"
  return [fun _ => { premise, members := .range n, pairs := goal.graph.edges ++ added
                     condition := "subgraph.colors" }]

theorem checkSubgraph_sound {added premise} (h : checkSubgraph goal added premise = .ok citations)
    (met : citations.Met goal) : goal.Holds := by
  simp only [checkSubgraph, bind_ok, exists_unit, require_ok, pure_ok] at h
  obtain ⟨-, rfl⟩ := h
  exact fun S connected => met.only _ S connected
    ⟨fun v hv => and_self_iff.2 (mem_range_of_connected connected hv),
     fun _ _ _ _ edge => .inr ((ArrayGraph.adj_iff_edges.1 edge).imp
       (Array.mem_append_left _) (Array.mem_append_left _)),
     fun _ _ _ _ _ => ⟨rfl, id⟩⟩

end Verified.CenteredColoring
