import Verified.Kinds.CenteredColoring
import Verified.Kinds.TreeDecomposition
import Verified.Kinds.TreedepthForest
import Verified.Kinds.GeodesicPartition
import Verified.Kinds.LayeredPartition
import Verified.Kinds.SubgraphEmbedding
import Verified.Kinds.MinorModel
import Verified.Kinds.MinimumTreewidth
import Verified.Kinds.MinimumTreedepth
import Verified.Kinds.SurfaceEmbedding
import Verified.Kinds.CutGraph
import Verified.Kinds.NearEmbedding
import Verified.Kinds.MinorStructure
import Verified.Kinds.MinimumColoring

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
  SurfaceEmbedding.kind,
  CutGraph.kind,
  NearEmbedding.kind,
  MinorStructure.kind,
  MinimumColoring.kind,
]

end Verified
