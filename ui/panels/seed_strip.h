#pragma once

#include <QWidget>

#include "ui/workspace.h"

class QListWidget;

namespace talweg::ui {

/// Small pictures of the same sketch with other seeds. They are made only while the main terrain is at rest.
class SeedStrip : public QWidget {
  Q_OBJECT

 public:
  explicit SeedStrip(Workspace& workspace);

  /// Whether every picture is of the sketch as it is now.
  bool isComplete() const { return drawn_ == kSeedCount; }

 protected:
  void showEvent(QShowEvent* event) override;
  void hideEvent(QHideEvent* event) override;

 private:
  static constexpr int kSeedCount = 10;

  void listFrom(std::uint64_t first);
  void markSeed();
  void resume();
  void take(int row, const QImage& picture);

  Workspace& workspace_;
  QListWidget* list_;
  std::uint64_t first_ = 0;
  Project pictured_;  ///< with no seed
  int drawn_ = 0;
  Worker worker_{19};
};

}  // namespace talweg::ui
