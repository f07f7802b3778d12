import Verified.Input.Json

/-! From JSON to the structures of certificates. -/

namespace Verified

class Decode (α : Type) where
  decode : Json → Except String α

export Decode (decode)

instance : Decode Json := ⟨.ok⟩

instance : Decode Int := ⟨fun | .int i => .ok i | _ => .error "expected an integer"⟩

instance : Decode String := ⟨fun | .str s => .ok s | _ => .error "expected a string"⟩

instance : Decode Bool := ⟨fun | .bool b => .ok b | _ => .error "expected true or false"⟩

/-- An index. A negative one is readable but points nowhere, so it is put beyond every array.
Decode other numbers as `Int`, or with `atLeast`. -/
instance : Decode Nat where
  decode
    | .int i => .ok (if i < 0 then 2 ^ 62 + i.natAbs else i.toNat)
    | _ => .error "expected an integer"

instance {α} [Decode α] : Decode (Option α) :=
  ⟨fun | .null => .ok none | json => some <$> decode json⟩

@[inline] instance {α} [Decode α] : Decode (Array α) where
  decode
    | .arr items => items.mapIdxM fun i item => (decode item).mapError (s!"item {i}: {·}")
    | _ => .error "expected a list"

instance {α β} [Decode α] [Decode β] : Decode (α × β) where
  decode
    | .arr #[a, b] => return (← decode a, ← decode b)
    | _ => .error "expected a list of two items"

/-- A reader of an object's fields. Its state is the fields that it has not yet taken. -/
abbrev Fields := StateT (List (String × Json)) (Except String)

private def take (key : String) : Fields (Option Json) :=
  modifyGet fun fields => (fields.lookup key, fields.filter (·.1 != key))

def field {α} [Decode α] (key : String) : Fields α := do
  let some json ← take key | throw s!"the field {key} is missing"
  (decode json).mapError (s!"{key}: {·}")

/-- A field that may be null or left out. -/
def optionalField {α} [Decode α] (key : String) : Fields (Option α) := do
  (decode ((← take key).getD .null)).mapError (s!"{key}: {·}")

/-- An integer field that is unreadable below `least`. -/
def atLeast (least : Nat) (key : String) : Fields Nat := do
  let value : Int ← field key
  if value < least then throw s!"{key}: expected at least {least}"
  return value.toNat

/-- Runs the reader on some fields, and refuses any that it leaves. -/
def Fields.readAll {α} (reader : Fields α) (fields : List (String × Json)) : Except String α := do
  match ← reader.run fields with
  | (value, []) => return value
  | (_, (key, _) :: _) => throw s!"the field {key.quote} is unknown"

/-- Decodes an object that has exactly the reader's fields. -/
@[instance_reducible] def Decode.object {α} (reader : Fields α) : Decode α :=
  ⟨fun | .obj fields => reader.readAll fields | _ => .error "expected an object"⟩

end Verified
