#pragma once

#include <QTimer>

#include "ui/document/style_catalog.h"
#include "ui/generation/land_job.h"
#include "ui/generation/open_region.h"

namespace talweg::ui {

/// The project without what has no say in its land.
Project landInputs(Project project);
/// The project without what has no say in its heights before erosion.
Project groundInputs(Project project);

/// Keeps a terrain that follows the document: a coarse one at once, then finer ones. A change cancels the old work.
/// During a stroke, each job may first show its coarsest result, so that the land moves under the brush.
class LiveTerrain : public QObject {
  Q_OBJECT

 public:
  LiveTerrain(const Document& document, const OpenRegion& region, const StyleCatalog& styles);

  const Land& land() const { return land_; }
  const ReliefMap& relief() const { return relief_; }
  /// Whether land() is of the document as it is now, however coarse.
  bool isCurrent() const { return answered_ && !dabbed_ && failure_.isEmpty(); }
  bool isBusy() const { return generating_ || drawing_ || region_.isLoading(); }
  /// Whether a job is running that has shown nothing yet.
  bool isAwaited() const { return generating_ && !answered_; }
  /// Why there is no land. Empty if all is well.
  const QString& failure() const { return failure_; }
  /// Rises with each job.
  int jobCount() const { return jobCount_; }

  /// Shows the land without its erosion, until the document next changes. The project stays as it is.
  void showBeforeErosion(bool before);
  bool isBeforeErosion() const { return beforeErosion_; }

 Q_SIGNALS:
  void landChanged();
  void reliefChanged();
  /// A job has started, finished or failed.
  void statusChanged();

 private:
  struct FinishedLand {
    std::shared_ptr<const Project> project;
    Land land;
  };

  void forget();
  void follow();
  void followStroke();
  void start(LandJob job);
  void show(Land land, Detail detail);
  void redrawRelief();
  void finish(const QString& failure);
  void clear();

  const Document& document_;
  const OpenRegion& region_;
  const StyleCatalog& styles_;
  std::shared_ptr<const Project> requested_;
  std::shared_ptr<SharedStages> stages_ = std::make_shared<SharedStages>();
  std::optional<Project> ground_;  ///< what `stages_` are of
  /// The newest first. With the one before it, an undo or a look before erosion takes no time.
  std::array<FinishedLand, 2> finished_;
  RoughLand rough_;
  Land land_;
  ReliefMap relief_;
  QString failure_;
  QTimer strokePause_;
  int jobCount_ = 0;
  bool beforeErosion_ = false;
  bool generating_ = false;
  bool answered_ = false;  ///< the newest job has given something
  bool dabbed_ = false;    ///< since the newest job started
  bool drawing_ = false;   ///< the relief
  Worker generator_{0, 3};
  Worker reliefDrawer_{12};
};

}  // namespace talweg::ui
