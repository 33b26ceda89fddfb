#include "ui/dialogs/export_preview.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPainter>
#include <QStyle>
#include <QTreeWidget>

#include "core/export/engines/height_mapping.h"
#include "core/shading/palette.h"
#include "ui/common/messages.h"
#include "ui/common/paths.h"
#include "ui/common/units.h"

namespace talweg::ui {
namespace {

constexpr int kPreviewMapSide = 170;
constexpr int kMostListedFiles = 200;
/// Metres. Few games have a wider map, and floats begin to jitter this far out.
constexpr double kWidestGameMap = 20'000;

Point extentOfGrid(const OutputGrid& grid) {
  return Point{1.0 * grid.width, 1.0 * grid.height} * grid.cell;
}

QString plannedBytesText(std::uint64_t bytes, bool exact) {
  return (exact ? "" : "≈ ") + bytesText(static_cast<qint64>(bytes));
}

}  // namespace

ExportPreview::ExportPreview(ExportableLand land, const LiveTerrain& terrain)
    : land_(std::move(land)),
      terrain_(terrain),
      map_(new QLabel),
      facts_(plainLabel()),
      files_(new QTreeWidget),
      total_(plainLabel()),
      warningSign_(new QLabel),
      warning_(plainLabel()) {
  setMinimumWidth(420);
  map_->setFixedSize(kPreviewMapSide, kPreviewMapSide);
  map_->setAlignment(Qt::AlignCenter);
  facts_->setObjectName("facts");
  facts_->setAlignment(Qt::AlignTop);
  files_->setObjectName("files");
  files_->setAccessibleName(tr("Files"));
  files_->setHeaderLabels({tr("File"), {}, tr("Size")});
  files_->headerItem()->setTextAlignment(2, Qt::AlignRight | Qt::AlignVCenter);
  files_->setRootIsDecorated(false);
  files_->setSelectionMode(QAbstractItemView::NoSelection);
  files_->setTextElideMode(Qt::ElideMiddle);
  files_->header()->setStretchLastSection(false);
  files_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
  files_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
  total_->setObjectName("total");
  total_->setAlignment(Qt::AlignRight);
  warningSign_->setPixmap(style()->standardIcon(QStyle::SP_MessageBoxWarning).pixmap(20));
  warning_->setObjectName("warning");
  warning_->setTextInteractionFlags(Qt::TextSelectableByMouse);

  auto* ground = new QHBoxLayout;
  ground->setSpacing(12);
  ground->addWidget(map_);
  ground->addWidget(facts_, 1);
  auto* remark = new QHBoxLayout;
  remark->addWidget(warningSign_, 0, Qt::AlignTop);
  remark->addWidget(warning_, 1);
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins({});
  column->addLayout(ground);
  column->addWidget(files_, 1);
  column->addWidget(total_);
  column->addLayout(remark);
}

void ExportPreview::showPlan(const ExportPlan& plan, const QString& problem) {
  map_->setPixmap(mapOf(plan));
  map_->setEnabled(true);
  facts_->setText(factsOf(plan).join("\n\n"));
  listFiles(plan);
  warn(problem.isEmpty() ? warningsOf(plan).join('\n') : problem);
}

void ExportPreview::showProblem(const QString& problem) {
  map_->setEnabled(false);
  facts_->clear();
  files_->clear();
  total_->clear();
  warn(problem);
}

QPixmap ExportPreview::mapOf(const ExportPlan& plan) const {
  const Point extent = extentOfGrid(plan.grid);
  const double scale = kPreviewMapSide * devicePixelRatioF() / std::max(extent.x, extent.y);
  QPixmap picture(QSizeF(extent.x * scale, extent.y * scale).toSize().expandedTo({1, 1}));
  picture.fill(QColor(palette::kDeepWater.red, palette::kDeepWater.green, palette::kDeepWater.blue));
  QPainter painter(&picture);
  if (const auto& shown = terrain_.land().terrain; shown && !terrain_.relief().image.isNull()) {
    // The land lies in the middle, and is stretched only until its ends meet.
    const QSizeF size(scale * (plan.wrap != Wrap::None ? extent : shown->extent()).x,
                      scale * (plan.wrap == Wrap::Both ? extent : shown->extent()).y);
    const QImage& relief = terrain_.relief().image;
    painter.drawImage(
        QRectF(QPointF(picture.width() - size.width(), picture.height() - size.height()) / 2, size),
        relief.scaled(size.toSize().boundedTo(relief.size()), Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
  }
  painter.setPen(QColor(255, 255, 255, 190));
  const auto pixelOf = [&](int cells) { return static_cast<int>(cells * plan.grid.cell * scale); };
  for (int column = 1; column < plan.settings.tiles.width; ++column) {
    const int x = pixelOf(plan.windowOf({column, 0}).left);
    painter.drawLine(x, 0, x, picture.height());
  }
  for (int row = 1; row < plan.settings.tiles.height; ++row) {
    const int y = pixelOf(plan.windowOf({0, row}).top);
    painter.drawLine(0, y, picture.width(), y);
  }
  painter.end();
  picture.setDevicePixelRatio(devicePixelRatioF());
  return picture;
}

QStringList ExportPreview::factsOf(const ExportPlan& plan) const {
  const OutputGrid& grid = plan.grid;
  const Point extent = extentOfGrid(grid);
  QStringList facts{tr("%1 × %2 cells of %3").arg(grid.width).arg(grid.height).arg(lengthText(grid.cell)) + '\n' +
                    extentText(extent)};
  if (const Window tile = plan.windowOf({}); plan.isTiled())
    facts.front() += '\n' + tr("Tiles of %1 × %2 cells").arg(tile.width).arg(tile.height);
  const Engine engine = plan.settings.engine;
  if (hasFixedScale(engine))
    facts << tr("This engine's cells have a fixed size, so the land is scaled to them.");
  else if (!land_.isPlace && engine != Engine::None && engine != Engine::Blender &&
           std::max(extent.x, extent.y) > kWidestGameMap)
    facts << tr("For a smaller world with the same slopes, set the world scale in the Map panel.");
  return facts;
}

QStringList ExportPreview::warningsOf(const ExportPlan& plan) const {
  std::vector<std::string> warnings = plan.warnings;
  // The land on show has nearly the heights that the export will have.
  if (const Land& shown = terrain_.land(); shown.terrain) {
    const Field& heights = shown.terrain->heights;
    const HeightMapping mapping = mapHeights(plan, {*std::min_element(heights.begin(), heights.end()), shown.summit});
    warnings.insert(warnings.end(), mapping.warnings.begin(), mapping.warnings.end());
  }
  QStringList sentences;
  for (const std::string& warning : warnings) sentences << sentenceOf(QString::fromStdString(warning));
  return sentences;
}

void ExportPreview::listFiles(const ExportPlan& plan) {
  const std::vector<PlannedFile> files = plannedFiles(plan);
  files_->clear();
  std::uint64_t bytes = 0;
  bool exact = true;
  for (const PlannedFile& file : files) {
    bytes += file.bytes;
    exact = exact && file.exact;
    if (files_->topLevelItemCount() == kMostListedFiles) continue;
    std::error_code unknown;
    auto* item = new QTreeWidgetItem(
        files_, {fromPath(file.path.filename()), std::filesystem::exists(file.path, unknown) ? tr("exists") : "",
                 plannedBytesText(file.bytes, file.exact)});
    item->setTextAlignment(2, Qt::AlignRight | Qt::AlignVCenter);
  }
  if (std::ssize(files) > kMostListedFiles) new QTreeWidgetItem(files_, {"…"});
  total_->setText(tr("Files: %1, with %2 in all").arg(files.size()).arg(plannedBytesText(bytes, exact)));
}

void ExportPreview::warn(const QString& text) {
  warning_->setText(text);
  for (QLabel* part : {warningSign_, warning_}) part->setVisible(!text.isEmpty());
}

}  // namespace talweg::ui
