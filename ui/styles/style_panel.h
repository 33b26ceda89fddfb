#pragma once

#include <QWidget>

#include "ui/workspace.h"

class QLabel;
class QListView;
class QPushButton;

namespace talweg::ui {

/// The library of styles: browse, use, import, export, rename and delete.
class StylePanel : public QWidget {
  Q_OBJECT

 public:
  explicit StylePanel(Workspace& workspace);

  void select(const std::string& name);
  /// Makes it the map's main style.
  void use(const std::string& name);
  void chooseAndImport();

 Q_SIGNALS:
  void trainingWanted();

 private:
  QLayout* makeButtons();
  void showChosen();
  void exportChosen();
  void renameChosen();
  void deleteChosen();
  /// Shows why it failed, if it does.
  bool attempt(const QString& failed, const std::function<void()>& work);

  Workspace& workspace_;
  std::string chosen_;  ///< kept by name, as the list is often read anew
  QListView* list_;
  QLabel* details_;
  QPushButton* use_ = nullptr;
  QPushButton* export_ = nullptr;
  QPushButton* rename_ = nullptr;
  QPushButton* delete_ = nullptr;
};

}  // namespace talweg::ui
