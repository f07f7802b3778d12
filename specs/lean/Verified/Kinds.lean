import Verified.Kinds.TreeDecomposition
import Verified.Kinds.TreedepthForest

namespace Verified

/-- The kinds that the program covers. -/
def kinds : List Kind := [
  TreeDecomposition.kind,
  TreedepthForest.kind,
]

end Verified
