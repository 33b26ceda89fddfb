#pragma once

#include "ui/canvas/reference_image.h"
#include "ui/files/autosave.h"
#include "ui/files/export_job.h"
#include "ui/generation/live_terrain.h"
#include "ui/generation/open_region.h"
#include "ui/styles/training_queue.h"
#include "ui/tools/tool_box.h"

namespace talweg::ui {

struct WaitingMap {
  explicit WaitingMap(const StyleCatalog& styles) : autosave(document, styles) {}

  Document document;
  Autosave autosave;
};

/// All of the editor that is not a widget. It outlives a window, which is built again for another language.
struct Workspace {
  StyleCatalog styles;
  Document document;
  ToolBox tools{document, styles};
  OpenRegion region{document};
  LiveTerrain terrain{document, region, styles};
  ReferenceImage reference{document};
  Autosave autosave{document, styles};
  /// The user's map with its history, while a real place stands in front of it.
  std::optional<WaitingMap> waitingMap;
  TrainingQueue training{styles};
  ExportJob exporting{document};

  /// A hex's width before the world scale, in metres.
  double hexSize() const {
    return document.project().hexSize.value_or(kDefaultHexCells * styles.mainStyle(document.project()).cell);
  }
};

}  // namespace talweg::ui
