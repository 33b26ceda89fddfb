#pragma once

#include <QDialog>
#include <map>

#include "core/sketch/foreign/foreign_map.h"

class QLabel;
class QTreeWidget;

namespace talweg::ui {

/// Shows what Talweg takes each kind of tile in another tool's map to be, and lets the user say otherwise.
class LegendDialog : public QDialog {
  Q_OBJECT

 public:
  LegendDialog(QWidget* parent, std::filesystem::path file, ForeignMap map);

  const ForeignMap& map() const { return map_; }

 private:
  QLayout* makeOptions();
  QLayout* makeClassButtons();
  void assign(HexClass kind);
  void readAgain();
  void listEntries();
  void showClasses();

  std::filesystem::path file_;
  ForeignMap map_;
  ForeignOptions options_;
  std::map<std::string, HexClass> chosen_;  ///< by label, so that they outlast another size
  QTreeWidget* entries_;
  QLabel* picture_;
  bool reading_ = false;
};

}  // namespace talweg::ui
