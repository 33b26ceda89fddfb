#include "ui/panels/paint_panel.h"

#include <QButtonGroup>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QSlider>
#include <QToolButton>

#include "ui/common/cover_classes.h"
#include "ui/common/fields.h"
#include "ui/common/hex_classes.h"
#include "ui/common/messages.h"

namespace talweg::ui {

PaintPanel::PaintPanel(ToolBox& tools, const StyleCatalog& styles)
    : tools_(tools),
      classes_(new QButtonGroup(this)),
      name_(plainLabel()),
      hint_(plainLabel()),
      style_(new QComboBox),
      options_(new QFormLayout) {
  QFont bold = font();
  bold.setBold(true);
  name_->setFont(bold);
  hint_->setAlignment(Qt::AlignTop);
  hint_->setMinimumHeight(3 * fontMetrics().lineSpacing());  // the panel keeps its height from tool to tool
  addOptions();
  listStyles(styles);

  auto* column = new QVBoxLayout(this);
  column->addLayout(makeClassButtons());
  column->addWidget(name_);
  column->addLayout(options_);
  column->addWidget(hint_, 1);

  connect(&styles, &StyleCatalog::modelReset, this, [this, &styles] { listStyles(styles); });
  connect(&tools, &ToolBox::toolChanged, this, &PaintPanel::followTool);
  connect(&tools, &ToolBox::settingsChanged, this, &PaintPanel::followTool);
  followTool();
}

QLayout* PaintPanel::makeClassButtons() {
  auto* grid = new QGridLayout;
  grid->setSpacing(2);
  for (const HexClass kind : kHexClasses) {
    const int index = static_cast<int>(kind);
    auto* button = new QToolButton;
    button->setObjectName(QString::fromStdString(std::string(className(kind))));
    button->setText(classLabel(kind));
    button->setToolTip(QString("%1 (%2)").arg(classLabel(kind)).arg(index + 1));
    button->setIcon(classIcon(kind));
    button->setIconSize({32, 32});
    button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    button->setAutoRaise(true);
    button->setCheckable(true);
    classes_->addButton(button, index);
    grid->addWidget(button, index / 3, index % 3);
    grid->setColumnStretch(index % 3, 1);
  }
  connect(classes_, &QButtonGroup::idClicked, this, [this](int id) { tools_.chooseClass(static_cast<HexClass>(id)); });
  connect(classes_, &QButtonGroup::idToggled, this, [this](int id, bool on) {
    if (on && id != static_cast<int>(tools_.settings().kind)) tools_.chooseClass(static_cast<HexClass>(id));
  });
  return grid;
}

template <typename Field>
void PaintPanel::addNumber(ToolOption option, const QString& label, Field* field, int ToolSettings::*setting) {
  options_->addRow(label, field);
  rows_.push_back(option);
  const auto show = [this, field, setting] { field->setValue(tools_.settings().*setting); };
  show();
  connect(&tools_, &ToolBox::settingsChanged, field, show);
  connect(field, &Field::valueChanged, this, [this, setting](int value) {
    tools_.changeSettings([&](ToolSettings& settings) { settings.*setting = value; });
  });
}

/// The list's items hold the setting's values.
template <typename Choice>
void PaintPanel::addChoice(ToolOption option, const QString& label, QComboBox* list, Choice ToolSettings::*setting) {
  options_->addRow(label, list);
  rows_.push_back(option);
  const auto show = [this, list, setting] {
    list->setCurrentIndex(list->findData(static_cast<int>(tools_.settings().*setting)));
  };
  show();
  connect(&tools_, &ToolBox::settingsChanged, list, show);
  connect(list, &QComboBox::activated, this, [this, list, setting] {
    tools_.changeSettings(
        [&](ToolSettings& settings) { settings.*setting = static_cast<Choice>(list->currentData().toInt()); });
  });
}

void PaintPanel::addOptions() {
  auto* size = new QSlider(Qt::Horizontal);
  size->setObjectName("brushSize");
  size->setRange(1, kMaxBrushSize);
  size->setPageStep(1);
  size->setToolTip(tr("The size of the brush. The keys [ and ] change it too."));
  addNumber(kSizeOption, tr("Size:"), size, &ToolSettings::size);

  QSpinBox* step = numberField("heightStep", 1, 2000, 1, " m");
  step->setSingleStep(50);
  addNumber(kHeightStepOption, tr("Step:"), step, &ToolSettings::heightStep);

  QSpinBox* slope = numberField("ruggedness", 0, 150, 0, " %");
  slope->setSingleStep(5);
  slope->setToolTip(tr("The mean slope: about 5 % on a plain, and 60 % in high mountains."));
  addNumber(kRuggednessOption, tr("Slope:"), slope, &ToolSettings::ruggednessPercent);

  QSpinBox* level = numberField("lakeLevel", 0, 9000, 0, " m");
  level->setSingleStep(50);
  level->setSpecialValueText(tr("Automatic"));
  level->setToolTip(tr("The highest that the water may stand."));
  addNumber(kLakeLevelOption, tr("Level:"), level, &ToolSettings::lakeLevel);

  auto* covers = new QComboBox;
  covers->setObjectName("brushCover");
  covers->setMaxVisibleItems(kCoverLayers);
  for (int index = 0; index <= kCoverLayers; ++index)
    if (const auto cover = static_cast<CoverClass>(index); cover != CoverClass::Water)  // that is the Lake tool's
      covers->addItem(coverIcon(cover), coverLabel(cover), index);
  addChoice(kCoverOption, tr("Cover:"), covers, &ToolSettings::cover);

  auto* sizes = new QComboBox;
  sizes->setObjectName("townSize");
  for (const QString& name : {tr("Village"), tr("Town"), tr("City")}) sizes->addItem(name, sizes->count());
  addChoice(kTownSizeOption, tr("Size:"), sizes, &ToolSettings::townSize);

  style_->setObjectName("brushStyle");
  style_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  options_->addRow(tr("Style:"), style_);
  rows_.push_back(kStyleOption);
  connect(style_, &QComboBox::activated, this, [this] {
    tools_.changeSettings(
        [this](ToolSettings& settings) { settings.style = style_->currentData().toString().toStdString(); });
  });
}

void PaintPanel::listStyles(const StyleCatalog& styles) {
  style_->clear();
  style_->addItem(tr("The map's own"), QString(""));
  for (int row = 0; row < styles.rowCount(); ++row) {
    const QModelIndex entry = styles.index(row);
    style_->addItem(entry.data(Qt::DecorationRole).value<QIcon>(), entry.data().toString(),
                    entry.data(StyleCatalog::kNameRole));
  }
  style_->setCurrentIndex(style_->findData(QString::fromStdString(tools_.settings().style)));
}

void PaintPanel::followTool() {
  const ToolInfo tool = tools_.current();
  name_->setText(tool.name);
  hint_->setText(tool.hint);
  for (int row = 0; row < options_->rowCount(); ++row) options_->setRowVisible(row, (tool.options & rows_[row]) != 0);
  classes_->button(static_cast<int>(tools_.settings().kind))->setChecked(true);
  style_->setCurrentIndex(style_->findData(QString::fromStdString(tools_.settings().style)));
}

}  // namespace talweg::ui
