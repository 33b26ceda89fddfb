#pragma once

#include <QFrame>

#include "core/methods/order.h"

class QComboBox;
class QLabel;
class QPushButton;

namespace talweg::ui {

/// What the user can do with a method's land.
enum class MethodUse : std::uint8_t { Open, Layout, Trace };

struct MethodLand {
  methods::Order order;
  Terrain terrain;
};

/// One method's land as a map, with what can be done with it. Talweg's own has no method, and is only shown.
class MethodCard : public QFrame {
  Q_OBJECT

 public:
  explicit MethodCard(std::optional<methods::Method> method);

  std::optional<methods::Method> method() const { return method_; }
  std::filesystem::path modelPath() const;
  /// Null until it is made.
  const std::shared_ptr<const MethodLand>& land() const { return land_; }
  bool isWaiting() const { return waiting_; }

  void showWaiting();
  void showLand(std::shared_ptr<const MethodLand> land, const QImage& map, double seconds);
  void showProblem(const QString& problem);

 Q_SIGNALS:
  void chosen(talweg::ui::MethodUse use);
  void modelChanged();

 private:
  void showState(const QString& text, bool waiting, std::shared_ptr<const MethodLand> land = {});

  std::optional<methods::Method> method_;
  std::shared_ptr<const MethodLand> land_;
  bool waiting_ = true;
  QLabel* map_;
  QLabel* status_;
  QComboBox* model_;
  std::vector<QPushButton*> buttons_;
};

}  // namespace talweg::ui
