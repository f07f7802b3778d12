import Verified.Answers.Certificate
import Verified.Answers.Pace
import Verified.Kinds

/-! `certify-verified GRAPH ANSWER`: reads the two files, runs a proved check, and reports. -/

open Verified

def usage := "usage: certify-verified GRAPH ANSWER

GRAPH is a PACE .gr. ANSWER is a .td, a .tree, or a JSON certificate that names the vertices
\"1\" to \"n\". The exit code is 0 for valid, 1 for invalid, 2 for unreadable and 3 for undecided.
Kinds: " ++ ", ".intercalate (kinds.map (·.name))

/-- What was established: in words, and as figures. -/
structure Statement where
  sentence : String
  facts : List (String × String)

structure Outcome where
  kind : String
  result : Check Statement

def outcome (kind : Kind) (result : Check kind.Figures) : Outcome :=
  ⟨kind.name, result.map fun figures => ⟨kind.sentence figures, kind.facts figures⟩⟩

def readable {α} (path : String) : Except String α → IO α
  | .ok value => pure value
  | .error cause => throw (.userError s!"{path}: {cause}")

def readFile (path : String) : IO ByteArray := do
  let text ← IO.FS.readBinFile path
  let byteOrderMark := "\uFEFF".toUTF8
  return if text.extract 0 3 == byteOrderMark then text.extract 3 text.size else text

def readPace {α} (path : String) (text : ByteArray) (read : ByteArray → Lines.Reading α) : IO α :=
  readable path ((read text).mapError (·.describe text))

/-- The vertex that a .gr calls `name`, counted from 0. -/
def vertexNamed (name : String) : Option Nat :=
  if name.utf8ByteSize ≤ 18 && name.all Char.isDigit && !name.startsWith '0' then
    name.toNat?.map (· - 1)
  else none

def envelope (g : ArrayGraph) : Fields (String × Array Nat) := do
  if (← field "format" : Int) != 1 then throw "this release reads format 1 only"
  let names : Array String ← field "vertices"
  return (← field "kind", names.map (vertexNamed · |>.getD g.n))

def checkCertificate (g : ArrayGraph) (path : String) (text : ByteArray) : IO Outcome := do
  let .obj fields ← readable path (Json.parse text) | readable path (.error "expected an object")
  let ((name, vertices), fields) ← readable path ((envelope g).run fields)
  match kinds.find? (·.name == name) with
  | none => readable path (.error s!"the kind {name.quote} is not covered")
  | some kind =>
    let c ← readable path (kind.fields.readAll fields)
    match g.renumber vertices with
    | .error failure => return outcome kind (.error failure)
    | .ok renumbered =>
      match ← (kind.hint renumbered c).toBaseIO with
      | .error cause => return outcome kind (.error (.undecided (toString cause)))
      | .ok hint => return outcome kind (kind.verify g vertices c hint)

def checkAnswer (g : ArrayGraph) (path : String) : IO Outcome := do
  let text ← readFile path
  -- A valid answer lists every vertex, so no other header can make the checks take much memory.
  if g.n > max (10 ^ 7) text.size then
    readable path (.error s!"the file is too short for a graph of {g.n} vertices")
  let start := Lines.nextLine text 0
  if Lines.startsWith text start '{' || Lines.startsWith text start '[' then
    checkCertificate g path text
  else if Lines.startsWith text start 's' then
    let file ← readPace path text (Pace.readDecomposition g.n)
    return outcome TreeDecomposition.kind (file.check g)
  else if (Char.ofUInt8 (Lines.byte text start)).isDigit then
    let file ← readPace path text (Pace.readForest g.n)
    return outcome TreedepthForest.kind ((file.check g).map fun _ => ⟨file.depth, 0⟩)
  else readable path (.error "expected a .td, a .tree or a JSON certificate")

def report (g : ArrayGraph) (outcome : Outcome) : IO UInt32 := do
  let read := s!"read: kind={outcome.kind} vertices={g.n} edges={g.tails.size}"
  match outcome.result with
  | .ok ⟨sentence, facts⟩ =>
    let words := facts.map fun (name, value) => s!" {name}={value}"
    IO.println s!"valid: {sentence}\n{read}\nfacts:{String.join words}"
    return 0
  | .error (.invalid condition) => IO.println s!"invalid: {condition}\n{read}"; return 1
  | .error (.undecided reason) => IO.println s!"undecided: {reason}\n{read}"; return 3

def main (arguments : List String) : IO UInt32 := do
  try
    match arguments with
    | ["--help"] | ["-h"] => IO.println usage; return 0
    | [graph, answer] =>
      let g ← readPace graph (← readFile graph) Pace.readGraph
      report g (← checkAnswer g answer)
    | _ => IO.eprintln usage; return 2
  catch error =>
    -- Left to the runtime, an error would exit with 1, which means "invalid".
    discard (IO.eprintln s!"error: {(toString error).replace "\n " ","}").toBaseIO
    return 2
