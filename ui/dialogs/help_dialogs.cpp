#include "ui/dialogs/help_dialogs.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QLabel>

#include "ui/common/icons.h"
#include "ui/common/messages.h"

namespace talweg::ui {
namespace {

struct Help {
  Q_DECLARE_TR_FUNCTIONS(Help)
};

using HelpRows = std::vector<std::pair<QString, QString>>;

QGroupBox* helpTable(const QString& title, const HelpRows& rows) {
  auto* box = new QGroupBox(title);
  auto* form = new QFormLayout(box);
  form->setHorizontalSpacing(24);
  for (const auto& [what, how] : rows) form->addRow(what, new QLabel(how));
  return box;
}

}  // namespace

void showControls(QWidget* parent, const std::vector<ToolInfo>& tools) {
  HelpRows keys{{Help::tr("Kind of land"), "1 – 6"}, {Help::tr("Brush size"), "[  ]"}};
  for (const ToolInfo& tool : tools) keys.emplace_back(tool.name, QKeySequence(tool.key).toString());
  const HelpRows map{{Help::tr("Use the tool"), Help::tr("Left button, or Enter")},
                     {Help::tr("Pick a kind of land"), Help::tr("Right button")},
                     {Help::tr("Pan"), Help::tr("Middle button, Space + drag, or Ctrl + arrows")},
                     {Help::tr("Zoom"), Help::tr("Wheel")},
                     {Help::tr("Move from hex to hex"), Help::tr("Arrows; hold Shift to drag")},
                     {Help::tr("Cancel a stroke"), QKeySequence(Qt::Key_Escape).toString(QKeySequence::NativeText)}};
  const HelpRows view{{Help::tr("Use the tool"), Help::tr("Left button")},
                      {Help::tr("Turn"), Help::tr("Right button, Alt + left button, or arrows")},
                      {Help::tr("Pan"), Help::tr("Middle button, or Shift + right button")},
                      {Help::tr("Zoom"), Help::tr("Wheel, or + and −")},
                      {Help::tr("Fly and walk"), Help::tr("W A S D; Q and E for down and up")}};

  QDialog dialog(parent);
  dialog.setWindowTitle(Help::tr("Mouse and Keyboard"));
  auto* grid = new QGridLayout(&dialog);
  grid->addWidget(helpTable(Help::tr("Tools"), keys), 0, 0, 2, 1);
  grid->addWidget(helpTable(Help::tr("On the map"), map), 0, 1);
  grid->addWidget(helpTable(Help::tr("In the 3D view"), view), 1, 1);
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
  QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
  grid->addWidget(buttons, 2, 0, 1, 2);
  dialog.exec();
}

void showAbout(QWidget* parent, const StyleCatalog& styles) {
  QStringList lines{"Talweg " + QCoreApplication::applicationVersion(),
                    Help::tr("Paint a map in hexes, and get terrain that was learned from real places."),
                    Help::tr("Free software under the MIT licence. The translations are machine-made.")};
  for (int row = 0; row < styles.rowCount(); ++row) {
    const auto style = styles.find(styles.index(row).data(StyleCatalog::kNameRole).toString().toStdString());
    if (!style->credit.empty()) lines << QString::fromStdString(style->credit);
  }
  lines.removeDuplicates();
  PlainMessageBox box(parent, QMessageBox::NoIcon, lines.join("\n\n"), QMessageBox::Close);
  box.setIconPixmap(icon("talweg").pixmap(64));
  box.exec();
}

}  // namespace talweg::ui
