#pragma once

#include "ui/canvas/reference_image.h"
#include "ui/files/autosave.h"
#include "ui/generation/live_terrain.h"
#include "ui/generation/open_region.h"
#include "ui/styles/training_queue.h"
#include "ui/tools/tool_box.h"

namespace talweg::ui {

/// All of the editor that is not a widget. It outlives a window, which is built again for another language.
struct Workspace {
  StyleCatalog styles;
  Document document;
  ToolBox tools{document, styles};
  LiveTerrain terrain{document, styles};
  ReferenceImage reference{document};
  OpenRegion region;
  Autosave autosave{document, styles};
  TrainingQueue training{styles};

  /// The region's if one is open, and else the document's.
  const Land& landOnShow() const { return region.get() != nullptr ? region.get()->land : terrain.land(); }

  /// A hex's width before the world scale, in metres.
  double hexSize() const {
    return document.project().hexSize.value_or(kDefaultHexCells * styles.mainStyle(document.project()).cell);
  }
};

}  // namespace talweg::ui
