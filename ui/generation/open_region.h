#pragma once

#include "core/jobs/progress.h"
#include "core/terrain/terrain.h"
#include "ui/common/paths.h"
#include "ui/common/worker.h"
#include "ui/document/document.h"

namespace talweg::ui {

struct RegionOnShow {
  std::filesystem::path file;
  /// As it was measured, before the project's landscape.
  std::shared_ptr<const Terrain> place;
  std::vector<std::string> warnings;

  /// Slow. Throws FileError.
  static RegionOnShow load(const Project& project, const Progress& progress);
  /// "N47E010" for N47E010.hgt.zip.
  QString name() const { return fromPath(file.filename()).section('.', 0, 0); }
};

/// The real place that the document names, which it loads in the background.
class OpenRegion : public QObject {
  Q_OBJECT

 public:
  explicit OpenRegion(const Document& document);

  /// Null for a sketch, and for a place that is still loading or cannot be read.
  const RegionOnShow* get() const { return region_ ? &*region_ : nullptr; }
  bool isLoading() const { return !wanted_.empty() && !region_ && failure_.isEmpty(); }
  /// Why the place cannot be read. Empty if all is well.
  const QString& failure() const { return failure_; }

  /// Spares it the loading of the place that the document is about to name.
  void offer(RegionOnShow region) { offered_ = std::move(region); }
  void reload();

 Q_SIGNALS:
  void changed();

 private:
  const Document& document_;
  std::string wanted_;
  std::optional<RegionOnShow> region_;
  std::optional<RegionOnShow> offered_;
  QString failure_;
  Worker loader_;
};

}  // namespace talweg::ui
