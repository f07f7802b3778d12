/-! A JSON reader for certificates. It refuses fractions, exponents and repeated keys. -/

namespace Verified

inductive Json
  | null
  | bool (value : Bool)
  | int (value : Int)
  | str (value : String)
  | arr (items : Array Json)
  | obj (fields : List (String × Json))
  deriving Inhabited

namespace Json

private inductive Parsed (α : Type)
  | ok (value : α) (next : Nat)
  | error (reason : String) (position : Nat)

/-- No certificate nests this deep or has this many fields, and the reader recurses no further. -/
private def maxDepth := 64
private def maxFields := 64
private def maxDigits := 4300

/-- The byte at `i` as a character, and NUL beyond the end. -/
@[inline] private def peek (text : ByteArray) (i : Nat) : Char :=
  Char.ofUInt8 (if h : i < text.size then text[i] else 0)

@[specialize] private def skipWhile (test : Char → Bool) (text : ByteArray) (i : Nat) : Nat :=
  if i < text.size ∧ test (peek text i) then skipWhile test text (i + 1) else i
termination_by text.size - i

private def skipBlanks (text : ByteArray) (i : Nat) : Nat := skipWhile Char.isWhitespace text i

private def digits (text : ByteArray) (i stop value : Nat) : Nat :=
  if i < stop then digits text (i + 1) stop (10 * value + ((peek text i).toNat - 48)) else value

private def number (text : ByteArray) (start : Nat) : Parsed Json :=
  let first := if peek text start == '-' then start + 1 else start
  let stop := skipWhile Char.isDigit text first
  let after := peek text stop
  if stop == first then .error "expected a value" start
  else if peek text first == '0' && stop > first + 1 then .error "a leading zero" start
  else if after == '.' || after == 'e' || after == 'E' then .error "expected an integer" start
  else if stop - first > maxDigits then .error "an integer has too many digits" start
  else
    let size : Int := digits text first stop 0
    .ok (.int (if first == start then size else -size)) stop

private def hex4 (text : ByteArray) (i : Nat) : Option Nat :=
  (List.range 4).foldlM (init := 0) fun value offset =>
    ("0123456789abcdef".toList.idxOf? (peek text (i + offset)).toLower).map (16 * value + ·)

/-- The character that the escape at `i` stands for, and the position after it. -/
private def escape (text : ByteArray) (i : Nat) : Option (Char × Nat) := do
  if peek text (i + 1) != 'u' then
    let meanings := "\"\\/bfnrt".toList.zip "\"\\/\x08\x0c\n\r\t".toList
    return (← meanings.lookup (peek text (i + 1)), i + 2)
  let high ← hex4 text (i + 2)
  if high < 0xD800 || 0xE000 ≤ high then return (.ofNat high, i + 6)
  guard (high < 0xDC00 && peek text (i + 6) == '\\' && peek text (i + 7) == 'u')
  let low ← hex4 text (i + 8)
  guard (0xDC00 ≤ low && low < 0xE000)
  return (.ofNat (0x10000 + (high - 0xD800) * 0x400 + (low - 0xDC00)), i + 12)

/-- Reads on from `i`, inside a string that so far has the bytes `read`. -/
private def string (text : ByteArray) (i : Nat) (read : ByteArray) : (fuel : Nat) → Parsed String
  | 0 => .error "a string does not end" i
  | fuel + 1 =>
    let c := peek text i
    if c == '"' then
      match String.fromUTF8? read with
      | some value => .ok value (i + 1)
      | none => .error "a string is not UTF-8" i
    else if c == '\\' then
      match escape text i with
      | some (c, next) => string text next (read ++ c.toString.toUTF8) fuel
      | none => .error "a wrong escape" i
    else if c < ' ' then .error "a string does not end on its line, or has a control character" i
    else string text (i + 1) (read.push c.toUInt8) fuel

private def word (text : ByteArray) (i : Nat) (spelling : String) (value : Json) : Parsed Json :=
  let stop := i + spelling.utf8ByteSize
  if text.extract i stop == spelling.toUTF8 then .ok value stop else .error "expected a value" i

private def items (text : ByteArray) (value : Nat → Parsed Json) (i : Nat) (read : Array Json) :
    (fuel : Nat) → Parsed Json
  | 0 => .error "a list does not end" i
  | fuel + 1 =>
    match value i with
    | .error reason i => .error reason i
    | .ok item i =>
      let i := skipBlanks text i
      if peek text i == ',' then items text value (i + 1) (read.push item) fuel
      else if peek text i == ']' then .ok (.arr (read.push item)) (i + 1)
      else .error "expected , or ]" i

private def fields (text : ByteArray) (value : Nat → Parsed Json) (start : Nat)
    (read : List (String × Json)) : (fuel : Nat) → Parsed Json
  | 0 => .error "an object has too many fields" start
  | fuel + 1 =>
    let start := skipBlanks text start
    if peek text start != '"' then .error "expected a key" start else
    match string text (start + 1) .empty text.size with
    | .error reason i => .error reason i
    | .ok key i =>
      let i := skipBlanks text i
      if read.any (·.1 == key) then .error s!"the key {key.quote} is repeated" start
      else if peek text i != ':' then .error "expected :" i else
      match value (i + 1) with
      | .error reason i => .error reason i
      | .ok item i =>
        let i := skipBlanks text i
        if peek text i == ',' then fields text value (i + 1) ((key, item) :: read) fuel
        else if peek text i == '}' then .ok (.obj ((key, item) :: read).reverse) (i + 1)
        else .error "expected , or }" i

private def value (text : ByteArray) (depth : Nat) (i : Nat) : Parsed Json :=
  match depth with
  | 0 => .error "the nesting is too deep" i
  | depth + 1 =>
    let i := skipBlanks text i
    match peek text i with
    | '[' =>
      let i := skipBlanks text (i + 1)
      if peek text i == ']' then .ok (.arr #[]) (i + 1)
      else items text (value text depth) i #[] text.size
    | '{' =>
      let i := skipBlanks text (i + 1)
      if peek text i == '}' then .ok (.obj []) (i + 1)
      else fields text (value text depth) i [] maxFields
    | '"' =>
      match string text (i + 1) .empty text.size with
      | .ok read i => .ok (.str read) i
      | .error reason i => .error reason i
    | 'n' => word text i "null" .null
    | 't' => word text i "true" (.bool true)
    | 'f' => word text i "false" (.bool false)
    | _ => number text i

def parse (text : ByteArray) : Except String Json :=
  match value text maxDepth 0 with
  | .error reason i => .error s!"byte {i + 1}: {reason}"
  | .ok json i =>
    let i := skipBlanks text i
    if i < text.size then .error s!"byte {i + 1}: text follows the certificate" else .ok json

end Json
end Verified
