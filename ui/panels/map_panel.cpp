#include "ui/panels/map_panel.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRandomGenerator>
#include <QRegularExpressionValidator>
#include <QSlider>
#include <QToolButton>

#include "ui/common/icons.h"
#include "ui/common/units.h"
#include "ui/dialogs/resize_dialog.h"

namespace talweg::ui {
namespace {

/// Shows no more decimals than the value needs.
class DecimalField : public QDoubleSpinBox {
 public:
  DecimalField(const QString& name, double least, double most, int decimals) {
    setObjectName(name);
    setDecimals(decimals);
    setRange(least, most);
    setKeyboardTracking(false);
    setStepType(AdaptiveDecimalStepType);
    setCorrectionMode(CorrectToNearestValue);
  }

  QString textFromValue(double number) const override {
    return locale().toString(number, 'f', QLocale::FloatingPointShortest).remove(locale().groupSeparator());
  }
};

}  // namespace

MapPanel::MapPanel(Workspace& workspace)
    : workspace_(workspace),
      document_(workspace.document),
      form_(new QFormLayout(this)),
      style_(new QComboBox),
      seed_(new QLineEdit),
      hexes_(new QPushButton),
      hexSize_(new DecimalField("hexSize", 10, 100000, 1)),
      worldScale_(new DecimalField("worldScale", 0.1, 10000, 2)),
      realSize_(new QLabel),
      worldSize_(new QLabel),
      summit_(new QLabel),
      wrap_(new QComboBox),
      referenceOpacity_(new QSlider(Qt::Horizontal)) {
  addStyleAndSeed();
  addMeasures();
  addWrap();
  addReference();
  connect(&document_, &Document::changed, this, &MapPanel::followDocument);
  connect(&workspace.styles, &StyleCatalog::modelReset, this, &MapPanel::followDocument);
  connect(&workspace.terrain, &LiveTerrain::statusChanged, this, &MapPanel::followLand);
  followDocument();
  followLand();
}

void MapPanel::addStyleAndSeed() {
  style_->setObjectName("style");
  style_->setModel(&workspace_.styles);
  style_->setIconSize({24, 24});
  style_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  style_->setToolTip(tr("The real region whose land this map takes after."));
  form_->addRow(tr("Style:"), style_);
  connect(style_, &QComboBox::activated, this, [this] {
    const std::string name = style_->currentData(StyleCatalog::kNameRole).toString().toStdString();
    document_.edit(
        tr("Change Style"), [&](Project& project) { project.style = name; }, MergeKey::Style);
  });

  seed_->setObjectName("seed");
  seed_->setAccessibleName(tr("Seed"));
  seed_->setToolTip(tr("Each number gives other land from the same hexes."));
  seed_->setValidator(new QRegularExpressionValidator(QRegularExpression("[0-9]{0,20}"), seed_));
  auto* dice = new QToolButton;
  dice->setIcon(icon("dice"));
  dice->setAccessibleName(tr("Random seed"));
  dice->setToolTip(tr("Random seed"));
  auto* row = new QHBoxLayout;
  row->addWidget(seed_);
  row->addWidget(dice);
  form_->addRow(tr("Seed:"), row);
  connect(dice, &QToolButton::clicked, this, &MapPanel::takeRandomSeed);
  connect(seed_, &QLineEdit::editingFinished, this, [this] {
    bool valid = false;
    const std::uint64_t seed = seed_->text().toULongLong(&valid);
    document_.edit(tr("Change Seed"), [&](Project& project) { project.seed = valid ? seed : project.seed; });
  });
}

void MapPanel::addMeasures() {
  hexes_->setToolTip(tr("Resize the map"));
  form_->addRow(tr("Hexes:"), hexes_);
  connect(hexes_, &QPushButton::clicked, this, &MapPanel::askForSize);

  hexSize_->setSuffix(" m");
  hexSize_->setToolTip(tr("How much real ground one hex stands for."));
  form_->addRow(tr("Hex width:"), hexSize_);
  form_->addRow(tr("Real size:"), realSize_);
  connect(hexSize_, &QDoubleSpinBox::valueChanged, this, [this](double metres) {
    const auto change = [metres](Project& project) {
      project.hexSize = metres;
      project.grid.reset();  // the place that it was traced from no longer fits
    };
    document_.edit(tr("Change Hex Width"), change, MergeKey::HexSize);
  });

  worldScale_->setPrefix("1 : ");
  worldScale_->setToolTip(tr("Shrinks the land to the size of a game's world, and keeps its slopes."));
  form_->addRow(tr("World scale:"), worldScale_);
  form_->addRow(tr("World size:"), worldSize_);
  form_->addRow(tr("Summit:"), summit_);
  connect(worldScale_, &QDoubleSpinBox::valueChanged, this, [this](double shrink) {
    document_.edit(
        tr("Change World Scale"), [shrink](Project& project) { project.worldScale = 1 / shrink; },
        MergeKey::WorldScale);
  });
}

void MapPanel::addWrap() {
  wrap_->setObjectName("wrap");
  wrap_->addItems({tr("No"), tr("East to west"), tr("Both ways")});
  wrap_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  wrap_->setToolTip(tr("Makes the land at one edge go on at the opposite one, so that the map can be repeated."));
  form_->addRow(tr("Wrap:"), wrap_);
  connect(wrap_, &QComboBox::activated, this, [this](int index) {
    document_.edit(tr("Change Wrap"), [index](Project& project) { project.wrap = static_cast<Wrap>(index); });
  });
}

void MapPanel::addReference() {
  referenceOpacity_->setObjectName("referenceOpacity");
  referenceOpacity_->setRange(0, 100);
  referenceOpacity_->setToolTip(tr("How strongly the reference picture shows."));
  form_->addRow(tr("Picture:"), referenceOpacity_);
  connect(referenceOpacity_, &QSlider::valueChanged, this, [this](int percent) {
    const auto change = [percent](Project& project) {
      if (project.reference) project.reference->opacity = percent / 100.0;
    };
    document_.edit(tr("Fade Reference Picture"), change, MergeKey::ReferenceOpacity);
  });
}

void MapPanel::takeRandomSeed() {
  constexpr quint32 kSeeds = 100000;  // few enough digits to write down
  document_.edit(tr("Change Seed"), [](Project& project) {
    project.seed = (project.seed % kSeeds + QRandomGenerator::global()->bounded(1U, kSeeds)) % kSeeds;
  });
}

void MapPanel::askForSize() {
  ResizeDialog dialog(window(), document_.sketch(), workspace_.hexSize());
  if (dialog.exec() != QDialog::Accepted) return;
  document_.edit(tr("Resize"), [&](Project& project) {
    Sketch resized = dialog.resized();
    if (resized.extent() != project.sketch.extent()) project.grid.reset();
    project.sketch = std::move(resized);
  });
}

void MapPanel::followDocument() {
  const Project& project = document_.project();
  const std::array<QSignalBlocker, 3> blockers{QSignalBlocker(hexSize_), QSignalBlocker(worldScale_),
                                               QSignalBlocker(referenceOpacity_)};
  const QString style = QString::fromStdString(project.style);
  style_->setPlaceholderText(style.isEmpty() ? tr("None") : style.section('/', -1));
  style_->setCurrentIndex(style_->findData(style, StyleCatalog::kNameRole, Qt::MatchFixedString));
  seed_->setText(QString::number(project.seed));
  constexpr int kRowsOfRegion = 2;  // the style and the seed
  for (int row = kRowsOfRegion; row < form_->rowCount() - 1; ++row)
    if (form_->isRowVisible(row) == document_.isRegion()) form_->setRowVisible(row, !document_.isRegion());
  wrap_->setCurrentIndex(static_cast<int>(project.wrap));
  hexes_->setText(QString("%1 × %2…").arg(project.sketch.columns()).arg(project.sketch.rows()));
  hexSize_->setValue(workspace_.hexSize());
  worldScale_->setValue(1 / project.worldScale);
  const Point extent = project.sketch.extent() * workspace_.hexSize();
  realSize_->setText(extentText(extent));
  worldSize_->setText(extentText(extent * project.worldScale));
  form_->setRowVisible(referenceOpacity_, project.reference.has_value());
  if (project.reference) referenceOpacity_->setValue(qRound(100 * project.reference->opacity));
}

void MapPanel::followLand() {
  if (workspace_.terrain.isBusy()) return;
  const Land& land = workspace_.terrain.land();
  summit_->setText(land.terrain && land.summit > 0 ? heightText(land.summit) : "–");
}

}  // namespace talweg::ui
