import Verified.Kinds.CenteredColoring
import Verified.Kinds.TreeDecomposition
import Verified.Kinds.TreedepthForest
import Verified.Kinds.GeodesicPartition
import Verified.Kinds.LayeredPartition
import Verified.Kinds.SubgraphEmbedding
import Verified.Kinds.MinorModel
import Verified.Kinds.MinimumTreewidth
import Verified.Kinds.MinimumTreedepth

namespace Verified

/-- The kinds that the program covers. -/
def kinds : List Kind := [
  CenteredColoring.kind,
  TreeDecomposition.kind,
  TreedepthForest.kind,
  GeodesicPartition.kind,
  LayeredPartition.kind,
  SubgraphEmbedding.kind,
  MinorModel.kind,
  MinimumTreewidth.kind,
  MinimumTreedepth.kind,
]

end Verified
