#pragma once

#include <QWidget>

#include "ui/tools/tool_box.h"

class QButtonGroup;
class QComboBox;
class QFormLayout;
class QLabel;

namespace talweg::ui {

/// The kinds of land, and what the tool in hand does and heeds.
class PaintPanel : public QWidget {
  Q_OBJECT

 public:
  PaintPanel(ToolBox& tools, const StyleCatalog& styles);

 private:
  QLayout* makeClassButtons();
  void addOptions();
  template <typename Field>
  void addNumber(ToolOption option, const QString& label, Field* field, int ToolSettings::*setting);
  template <typename Choice>
  void addChoice(ToolOption option, const QString& label, QComboBox* list, Choice ToolSettings::*setting);
  void listStyles(const StyleCatalog& styles);
  void followTool();

  ToolBox& tools_;
  QButtonGroup* classes_;
  QLabel* name_;
  QLabel* hint_;
  QComboBox* style_;
  QFormLayout* options_;
  std::vector<ToolOption> rows_;
};

}  // namespace talweg::ui
