/-! Lines of numbers, read straight from a file's bytes. Positions count bytes from 0. -/

namespace Verified.Lines

structure Error where
  position : Nat
  cause : String

abbrev Reading := Except Error

/-- The byte at `i`. Beyond the end, the last line has its newline. -/
@[inline] def byte (text : ByteArray) (i : Nat) : UInt8 := if h : i < text.size then text[i] else 10

@[inline] def isLineEnd (b : UInt8) : Bool := b == 10 || b == 13

@[inline] def isBlank (b : UInt8) : Bool := b == 32 || b == 9 || b == 11 || b == 12

@[inline] def startsWith (text : ByteArray) (i : Nat) (c : Char) : Bool := byte text i == c.toUInt8

@[specialize] def skipWhile (test : UInt8 → Bool) (text : @& ByteArray) (i : Nat) : Nat :=
  if h : i < text.size then if test text[i] then skipWhile test text (i + 1) else i else i

@[inline] def skipBlanks (text : ByteArray) (i : Nat) : Nat := skipWhile isBlank text i

/-- The first word of the next line that is neither empty nor a comment, or else the end. -/
def nextLine (text : @& ByteArray) (i : Nat) (inComment := false) : Nat :=
  if h : i < text.size then
    if isLineEnd text[i] then nextLine text (i + 1) false
    else if inComment || isBlank text[i] then nextLine text (i + 1) inComment
    else if text[i] == 'c'.toUInt8 then nextLine text (i + 1) true
    else i
  else i

/-- A value, and the position of the next word on its line or of that line's end. -/
structure Word (α : Type) where
  value : α
  next : Nat

def word (text : ByteArray) (i : Nat) : Word String :=
  let stop := skipWhile (fun b => !isBlank b && !isLineEnd b) text i
  ⟨(String.fromUTF8? (text.extract i stop)).getD "", skipBlanks text stop⟩

private def digits (text : @& ByteArray) (i : Nat) (value : UInt64) : Word Nat :=
  if h : i < text.size then
    let digit := text[i] - 48
    if digit < 10 then digits text (i + 1) (10 * value + digit.toUInt64) else ⟨value.toNat, i⟩
  else ⟨value.toNat, i⟩

/-- A word of 1 to 18 digits, which is too short to overflow. -/
@[inline] def number (text : ByteArray) (i : Nat) : Reading (Word Nat) :=
  let ⟨value, stop⟩ := digits text i 0
  let after := byte text stop
  if i < stop && stop ≤ i + 18 && (isBlank after || isLineEnd after) then
    .ok ⟨value, skipBlanks text stop⟩
  else .error ⟨i, "expected a whole number of at most 18 digits"⟩

def outside (i : Nat) (meaning : String) (value count : Nat) : Error :=
  ⟨i, s!"{meaning} {value} is outside 1..{count}"⟩

/-- A number from 1 to `count`, as an index from 0. -/
@[inline] def index (text : ByteArray) (i : Nat) (meaning : String) (count : Nat) :
    Reading (Word Nat) := do
  let ⟨value, next⟩ ← number text i
  if 0 < value && value ≤ count then return ⟨value - 1, next⟩
  else throw (outside i meaning value count)

/-- Requires the line to end at `i`, and goes to the next. -/
@[inline] def endLine (text : ByteArray) (i : Nat) : Reading Nat :=
  if isLineEnd (byte text i) then .ok (nextLine text i) else .error ⟨i, "expected the line to end"⟩

def Error.describe (error : Error) (text : ByteArray) : String :=
  let ends := (min error.position (text.size - 1)).fold (init := 0) fun i _ ends =>
    if byte text i == 10 || byte text i == 13 && byte text (i + 1) != 10 then ends + 1 else ends
  s!"line {ends + 1}: {error.cause}"

end Verified.Lines
