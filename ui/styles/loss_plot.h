#pragma once

#include <QPolygonF>
#include <QWidget>

namespace talweg::ui {

/// The loss on held-out land over the time of learning.
class LossPlot : public QWidget {
  Q_OBJECT

 public:
  LossPlot();

  /// Its title is its accessible name, which starts as this.
  static QString heldOutTitle();

  /// `seconds` is the length of the time axis.
  void setLosses(const QPolygonF& losses, double seconds);

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  QPolygonF losses_;
  double seconds_ = 0;
};

/// "4:05".
QString clockText(double seconds);

}  // namespace talweg::ui
