#pragma once

#include <QWidget>
#include <optional>

#include "core/geo/map/box.h"

class QDoubleSpinBox;
class QLineEdit;

namespace talweg::ui {

class WorldMap;

/// The world map, the box as text, and its centre and size, each of which follows the others.
class BoxPicker : public QWidget {
  Q_OBJECT

 public:
  explicit BoxPicker(QWidget* parent = nullptr);

  const std::optional<GeoBox>& box() const { return box_; }
  /// Why the box cannot be imported, or "". Having none is no problem.
  QString problem() const;

 Q_SIGNALS:
  void changed();

 private:
  void setBox(const std::optional<GeoBox>& box, const QObject* origin);
  void takeText();
  void takeCentre();
  Point chosenSize() const;

  WorldMap* map_;
  QLineEdit* text_;
  QLineEdit* centre_;
  QDoubleSpinBox* width_;
  QDoubleSpinBox* height_;
  std::optional<GeoBox> box_;
};

}  // namespace talweg::ui
