import Verified.Basic.ArrayGraph
import Verified.Basic.Check
import Verified.Input.Decode

namespace Verified

/-- A kind of certificate. The program can run no check that lacks its proof. -/
structure Kind where
  name : String
  Certificate : Type
  /-- What the check computes and the claim speaks of, such as a width. -/
  Figures : Type
  /-- Reads the fields other than `format`, `kind` and `vertices`. -/
  fields : Fields Certificate
  /-- Asks another program for help. The proof holds whatever comes back. -/
  hint : ArrayGraph → Certificate → IO ByteArray := fun _ _ => pure .empty
  check : ArrayGraph → Certificate → (hint : ByteArray) → Check Figures
  Claim : Graph → Certificate → Figures → Prop
  sound {g c hint figures} : check g c hint = .ok figures → Claim g.toGraph c figures
  /-- The claim in words. -/
  sentence : Figures → String
  /-- The figures, under the names that `certify check --json` gives them. -/
  facts : Figures → List (String × String)

end Verified
