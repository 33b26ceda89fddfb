#pragma once

#include <QObject>
#include <filesystem>

#include "ui/common/paths.h"
#include "ui/generation/land.h"

namespace talweg::ui {

struct RegionOnShow {
  std::filesystem::path file;
  Land land;
  QImage map;

  /// "N47E010" for N47E010.hgt.zip.
  QString name() const { return fromPath(file.filename()).section('.', 0, 0); }
};

/// A real place that the window shows in front of the document, which stays as it is.
class OpenRegion : public QObject {
  Q_OBJECT

 public:
  /// Null while the document is on show.
  const RegionOnShow* get() const { return region_ ? &*region_ : nullptr; }

  void show(RegionOnShow region) {
    region_ = std::move(region);
    Q_EMIT changed();
  }

  void close() {
    if (std::exchange(region_, std::nullopt)) Q_EMIT changed();
  }

 Q_SIGNALS:
  void changed();

 private:
  std::optional<RegionOnShow> region_;
};

}  // namespace talweg::ui
