import Verified.Kind

namespace Verified

/-- The kinds that the program covers. -/
def kinds : List Kind := [
]

end Verified
