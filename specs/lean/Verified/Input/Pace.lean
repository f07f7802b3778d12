import Verified.Basic.ArrayGraph
import Verified.Basic.Arrays
import Verified.Input.Lines

/-! PACE's .gr, .td and .tree. Vertices and bags count from 1 in the files, and from 0 here.
Each loop has the file's size as its fuel, which is more than it can use. -/

namespace Verified.Pace

open Lines

/-- The content of a .td. It need not be a tree decomposition. -/
structure Decomposition where
  bags : Array (Array Nat)
  tree : ArrayGraph

/-- The content of a .tree. It need not be a forest. -/
structure Forest where
  depth : Nat
  parents : Array (Option Nat)

private def edgeLines (text : @& ByteArray) (n i : Nat) (tails heads : Array Nat) :
    (fuel : Nat) → Reading ArrayGraph
  | 0 => throw ⟨i, "the file does not end"⟩
  | fuel + 1 => do
    if text.size ≤ i then return ⟨n, tails, heads⟩
    let ⟨u, i⟩ ← index text i "vertex" n
    let ⟨v, i⟩ ← index text i "vertex" n
    edgeLines text n (← endLine text i) (tails.push u) (heads.push v) fuel

def readGraph (text : ByteArray) : Reading ArrayGraph := do
  let header := nextLine text 0
  let ⟨p, i⟩ := word text header
  let ⟨problem, i⟩ := word text i
  unless p == "p" && ["tw", "td", "tdp", "cep", "tww", "ds"].contains problem do
    throw ⟨header, "expected the header 'p tw VERTICES EDGES'"⟩
  let ⟨n, i⟩ ← number text i
  let ⟨m, i⟩ ← number text i
  let room := min m text.size
  let g ← edgeLines text n (← endLine text i) (.emptyWithCapacity room) (.emptyWithCapacity room)
    text.size
  if g.tails.size != m then
    throw ⟨header, s!"the header announces {m} edges, but the file has {g.tails.size}"⟩
  return g

private def bagVertices (text : @& ByteArray) (n i : Nat) (bag : Array Nat) :
    (fuel : Nat) → Reading (Word (Array Nat))
  | 0 => throw ⟨i, "the line does not end"⟩
  | fuel + 1 => do
    if isLineEnd (byte text i) then return ⟨bag, i⟩
    let ⟨v, i⟩ ← index text i "vertex" n
    bagVertices text n i (bag.push v) fuel

private def withoutRepeats (bag : Array Nat) : Array Nat :=
  if increasing bag then bag
  else (sorted bag).foldl (fun kept v => if kept.back? == some v then kept else kept.push v) #[]

private def bagLines (text : @& ByteArray) (n i : Nat) (bags : Array (Array Nat))
    (missing : Array Bool) (tails heads : Array Nat) : (fuel : Nat) → Reading Decomposition
  | 0 => throw ⟨i, "the file does not end"⟩
  | fuel + 1 => do
    if text.size ≤ i then
      match missing.findIdx? id with
      | some t => throw ⟨i, s!"the file ends without bag {t + 1}"⟩
      | none => return ⟨bags, bags.size, tails, heads⟩
    else if startsWith text i 'b' && isBlank (byte text (i + 1)) then
      let ⟨t, i⟩ ← index text (skipBlanks text (i + 1)) "bag" bags.size
      if missing.getD t false then
        let ⟨bag, i⟩ ← bagVertices text n i (.emptyWithCapacity 4) text.size
        bagLines text n (nextLine text i) (bags.setIfInBounds t (withoutRepeats bag))
          (missing.setIfInBounds t false) tails heads fuel
      else throw ⟨i, s!"bag {t + 1} is given twice"⟩
    else
      let ⟨s, i⟩ ← index text i "bag" bags.size
      let ⟨t, i⟩ ← index text i "bag" bags.size
      bagLines text n (← endLine text i) bags missing (tails.push s) (heads.push t) fuel

/-- Reads a .td for a graph of `n` vertices. A vertex that a bag repeats counts once. -/
def readDecomposition (n : Nat) (text : ByteArray) : Reading Decomposition := do
  let header := nextLine text 0
  let ⟨s, i⟩ := word text header
  let ⟨td, i⟩ := word text i
  unless s == "s" && td == "td" do
    throw ⟨header, "expected the header 's td BAGS LARGEST-BAG VERTICES'"⟩
  let ⟨count, i⟩ ← number text i
  let ⟨size, i⟩ ← number text i
  let ⟨vertices, i⟩ ← number text i
  if vertices != n then
    throw ⟨header, s!"the header says {vertices} vertices, but the graph has {n}"⟩
  if count > text.size then throw ⟨header, s!"the file is too short for {count} bags"⟩
  let read ← bagLines text n (← endLine text i) (.replicate count #[]) (.replicate count true)
    (.emptyWithCapacity count) (.emptyWithCapacity count) text.size
  if largest read.bags != size then
    throw ⟨header, s!"the largest bag has {largest read.bags} vertices, not {size}"⟩
  return read

private def parentLines (text : @& ByteArray) (n i : Nat) (parents : Array (Option Nat)) :
    (fuel : Nat) → Reading (Array (Option Nat))
  | 0 => throw ⟨i, "the file does not end"⟩
  | fuel + 1 => do
    if text.size ≤ i then return parents
    let ⟨parent, i⟩ ← number text i
    if parent > n then throw (outside i "the parent" parent n)
    else
      let parents := parents.push (if parent == 0 then none else some (parent - 1))
      parentLines text n (← endLine text i) parents fuel

/-- Reads a .tree for a graph of `n` vertices. -/
def readForest (n : Nat) (text : ByteArray) : Reading Forest := do
  let ⟨depth, i⟩ ← number text (nextLine text 0)
  let parents ← parentLines text n (← endLine text i) (.emptyWithCapacity (min n text.size))
    text.size
  if parents.size != n then
    throw ⟨text.size, s!"the file has {parents.size} parents, but the graph has {n} vertices"⟩
  return ⟨depth, parents⟩

end Verified.Pace
