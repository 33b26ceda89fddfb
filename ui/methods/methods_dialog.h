#pragma once

#include <QDialog>

#include "ui/methods/method_card.h"
#include "ui/styles/training_queue.h"

class QLabel;

namespace talweg::ui {

/// Land by several methods, side by side. It is accepted when the user chooses what to do with one.
class MethodsDialog : public QDialog {
  Q_OBJECT

 public:
  enum class Kind : std::uint8_t {
    Compare,   ///< the project's sketch, by Talweg and the methods that take one
    Surprise,  ///< the methods that take none
  };

  MethodsDialog(QWidget* parent, Kind kind, Project project, StyleSet styles, BackendLoader loadBackend);

  /// Null unless it was accepted.
  const std::shared_ptr<const MethodLand>& land() const { return land_; }
  MethodUse use() const { return use_; }

 private:
  /// Starts on the cards that wait, one after another.
  void makeNext();
  void reseed();

  Project project_;
  StyleSet styles_;
  BackendLoader loadBackend_;
  std::vector<MethodCard*> cards_;
  QLabel* seed_;
  std::shared_ptr<const MethodLand> land_;
  MethodUse use_ = MethodUse::Open;
  Worker worker_;  ///< last, so that it ends first
};

}  // namespace talweg::ui
