import Verified.Basic.Forests

/-! Treedepth by deleting roots, and the rules `degree` and `roots`. -/

namespace Verified.Graph

/-- Deleting one vertex from each connected set, `d` times over, leaves nothing of `S`. -/
def Shallow (G : Graph) : (d : Nat) → (S : VertexSet) → Prop
  | 0, S => ∀ v, S v → ¬ G.V v
  | d + 1, S => ∀ C, G.Connected C → (∀ v, C v → S v) → ∃ r, C r ∧ G.Shallow d fun v => C v ∧ v ≠ r

/-- What a line of a proof claims: `S` has treedepth at least `k`. -/
def Deep (G : Graph) (S : VertexSet) (k : Int) : Prop := ∀ d, G.Shallow d S → k ≤ d

variable {G H : Graph} {S T : VertexSet} {d : Nat} {k : Int}

theorem TreedepthForest.exists_top {F} (forest : G.TreedepthForest F) (h : G.Connected S) :
    ∃ top, S top ∧ ∀ v, S v → F.Ancestor top v := by
  obtain ⟨top, inside, least⟩ := exists_least F.depth h.nonempty
  refine ⟨top, inside, h.spread _ inside .refl fun a b _ hb edge above => ?_⟩
  rcases forest.edges edge with down | up
  · exact above.trans down
  · refine (above.total up).elim id fun higher => ?_
    exact higher.eq_or_depth_lt.resolve_right (Nat.not_lt.2 (least b hb)) ▸ .refl

theorem TreedepthAtMost.shallow (h : G.TreedepthAtMost d) : G.Shallow d S := by
  obtain ⟨F, forest, depth⟩ := h
  suffices ∀ e (S : VertexSet), (∀ v, S v → G.V v → d < F.depth v + e) → G.Shallow e S from
    this d S fun v _ hv => by have := Forest.depth_pos ((forest.nodes v).2 hv); omega
  intro e
  induction e with
  | zero =>
    exact fun S low v hv mem => Nat.not_lt.2 (depth v ((forest.nodes v).2 mem)) (low v hv mem)
  | succ e ih =>
    intro S low C connected sub
    obtain ⟨top, inside, above⟩ := forest.exists_top connected
    refine ⟨top, inside, ih _ fun v ⟨hv, ne⟩ _ => ?_⟩
    have := (above v hv).eq_or_depth_lt
    have := low top (sub _ inside) (connected.mem inside)
    omega

/-- Treedepth does not grow on passing to a copy of a subgraph. -/
theorem Shallow.comap (h : G.Shallow d S) (f : Nat → Nat) (into : ∀ v, T v → G.V (f v) ∧ S (f v))
    (injective : ∀ u v, T u → T v → f u = f v → u = v)
    (edges : ∀ u v, T u → T v → H.Adj u v → G.Adj (f u) (f v)) : H.Shallow d T := by
  induction d generalizing S T with
  | zero => exact fun v hv _ => h _ (into v hv).2 (into v hv).1
  | succ d ih =>
    intro C connected sub
    obtain ⟨_, ⟨r, hr, rfl⟩, rest⟩ := h _
      (connected.image f (fun v hv => (into v (sub v hv)).1)
        fun u v hu hv edge => .inr (edges u v (sub u hu) (sub v hv) edge))
      fun _ ⟨v, hv, same⟩ => same ▸ (into v (sub v hv)).2
    exact ⟨r, hr, ih rest
      (fun v ⟨hv, ne⟩ => ⟨(into v (sub v hv)).1, ⟨v, hv, rfl⟩,
        fun same => ne (injective v r (sub v hv) (sub r hr) same)⟩)
      (fun u v hu hv => injective u v (sub u hu.1) (sub v hv.1))
      fun u v hu hv => edges u v (sub u hu.1) (sub v hv.1)⟩

theorem Shallow.mono (h : G.Shallow d S) (sub : ∀ v, T v → S v) : G.Shallow d T :=
  match d with
  | 0 => fun v hv => h v (sub v hv)
  | _ + 1 => fun C connected inside => h C connected fun v hv => sub v (inside v hv)

/-- Each further vertex costs at most one level. -/
theorem Shallow.add (h : G.Shallow d S) (X : List Nat) (sub : ∀ v, T v → S v ∨ v ∈ X) :
    G.Shallow (d + X.length) T := by
  induction X generalizing T with
  | nil => exact h.mono (by simpa using sub)
  | cons x X ih =>
    intro C connected inside
    obtain ⟨r, hr, only⟩ : ∃ r, C r ∧ (C x → x = r) := Classical.byCases (p := C x)
      (fun hx => ⟨x, hx, fun _ => rfl⟩)
      fun hx => connected.nonempty.imp fun _ hr => ⟨hr, (absurd · hx)⟩
    refine ⟨r, hr, ih fun v ⟨hv, ne⟩ => (sub v (inside v hv)).imp_right fun mem => ?_⟩
    exact (List.mem_cons.1 mem).resolve_left fun same => ne (same ▸ only (same ▸ hv))

theorem exists_component {root} (mem : G.V root) (inside : S root) :
    ∃ C, C root ∧ G.Connected C ∧ (∀ v, C v → S v) ∧ ∀ u v, C u → S v → G.Adj u v → C v := by
  let C (v) := ∃ k, (G.induce S).Walk v root k
  have own : C root := ⟨0, .nil ⟨mem, inside⟩⟩
  have sub (v) (h : C v) : S v := h.elim fun _ walk => walk.left_mem.2
  refine ⟨C, own, .of_spread root mem own fun P start step v ⟨k, walk⟩ => ?_, sub,
    fun u v hu hv edge => hu.elim fun _ walk => ⟨_, .cons ⟨G.symm edge, hv, sub u hu⟩ walk⟩⟩
  have back {u v k} (walk : (G.induce S).Walk u v k) (known : C v ∧ P v) : C u ∧ P u := by
    induction walk with
    | nil => exact known
    | cons edge _ ih =>
      have ⟨hv, pv⟩ := ih known
      have hu : C _ := hv.elim fun _ walk => ⟨_, .cons edge walk⟩
      exact ⟨hu, step _ _ hv hu (G.symm edge.1) pv⟩
  exact (back walk ⟨own, start⟩).2

/-- The rule `degree`. -/
theorem deep_of_degree (nonempty : ∃ v, S v ∧ G.V v)
    (degree : ∀ v, S v → ∃ l : List Nat, l.Nodup ∧ (∀ u ∈ l, S u ∧ G.Adj v u) ∧ k ≤ l.length + 1) :
    G.Deep S k := by
  intro d shallow
  induction d generalizing S k with
  | zero => exact nonempty.elim fun v h => (shallow v h.1 h.2).elim
  | succ d ih =>
    obtain ⟨v, hv, mem⟩ := nonempty
    obtain ⟨C, -, connected, sub, closed⟩ := exists_component mem hv
    obtain ⟨r, hr, rest⟩ := shallow C connected sub
    obtain ⟨_ | ⟨u, l⟩, -, around, large⟩ := degree r (sub r hr)
    · simp at large; omega
    obtain ⟨hu, edge⟩ := around u List.mem_cons_self
    refine Int.le_add_of_sub_right_le (c := 1) (ih (S := fun v => C v ∧ v ≠ r)
      ⟨u, ⟨closed r u hr hu edge, (G.ne_of_adj edge).symm⟩, G.right_mem edge⟩ (fun v hv => ?_) rest)
    obtain ⟨l, nodup, around, large⟩ := degree v (sub v hv.1)
    refine ⟨l.erase r, nodup.erase r, fun w hw => ?_, by have := l.le_length_erase (a := r); omega⟩
    obtain ⟨ne, hw⟩ := nodup.mem_erase_iff.1 hw
    exact ⟨⟨closed v w hv.1 (around w hw).1 (around w hw).2, ne⟩, (around w hw).2⟩

/-- The rule `roots`. -/
theorem deep_of_roots (connected : G.Connected S)
    (roots : ∀ r, S r → G.Deep (fun v => S v ∧ v ≠ r) (k - 1)) : G.Deep S k
  | 0, shallow => connected.nonempty.elim fun v hv => (shallow v hv (connected.mem hv)).elim
  | d + 1, shallow => by
    obtain ⟨r, hr, rest⟩ := shallow S connected fun _ => id
    have := roots r hr d rest
    omega

/-- An excuse: `v` stands in for `u`. -/
theorem Deep.stand_in (h : G.Deep T k) (vertices : ∀ w, S w → G.V w) (sub : ∀ w, T w → S w)
    {u v} (hu : T u) (hv : S v) (outside : ¬ T v) (around : ∀ w, T w → G.Adj u w → G.Adj v w) :
    G.Deep (fun w => S w ∧ w ≠ u) k := by
  refine fun d shallow => h d (shallow.comap (fun w => if w = u then v else w) ?_ ?_ ?_)
    <;> clear h shallow
  · grind
  · grind
  · intro a b ha hb edge
    have := G.ne_of_adj edge
    have := fun h => G.symm (around a ha h)
    have := G.symm edge
    grind

end Verified.Graph
