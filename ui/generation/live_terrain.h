#pragma once

#include <QTimer>

#include "ui/common/worker.h"
#include "ui/document/document.h"
#include "ui/document/style_catalog.h"
#include "ui/generation/land.h"

namespace talweg::ui {

/// Keeps a terrain that follows the document: a coarse one at once, then finer ones. A change cancels the old work.
/// During a stroke, each job may first show its coarsest result, so that the land moves under the brush.
class LiveTerrain : public QObject {
  Q_OBJECT

 public:
  LiveTerrain(const Document& document, const StyleCatalog& styles);

  const Land& land() const { return land_; }
  const ReliefMap& relief() const { return relief_; }
  /// Whether land() is of the document as it is now, however coarse.
  bool isCurrent() const { return answered_ && !dabbed_ && failure_.isEmpty(); }
  bool isBusy() const { return generating_ || drawing_; }
  /// Why there is no land. Empty if all is well.
  const QString& failure() const { return failure_; }
  /// Rises with each job.
  int jobCount() const { return jobCount_; }

 Q_SIGNALS:
  void landChanged();
  void reliefChanged();
  /// A job has started, finished or failed.
  void statusChanged();

 private:
  void follow();
  void followStroke();
  void run(const Project& project, const StyleSet& styles, const std::stop_token& stop);
  void show(Land land, bool finest);
  void redrawRelief();
  void finish(const QString& failure);
  void clear();

  const Document& document_;
  const StyleCatalog& styles_;
  std::shared_ptr<const Project> requested_;
  Land land_;
  ReliefMap relief_;
  QString failure_;
  QTimer strokePause_;
  int jobCount_ = 0;
  bool generating_ = false;
  bool answered_ = false;  ///< the newest job has given something
  bool dabbed_ = false;    ///< since the newest job started
  bool drawing_ = false;   ///< the relief
  Worker generator_{0, 2};
  Worker reliefDrawer_{10};
};

}  // namespace talweg::ui
