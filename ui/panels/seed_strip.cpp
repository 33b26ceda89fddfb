#include "ui/panels/seed_strip.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QToolButton>

#include "core/export/shaded_map.h"
#include "ui/common/icons.h"
#include "ui/common/pictures.h"

namespace talweg::ui {
namespace {

constexpr int kThumbnailSide = 84;
constexpr int kThumbnailCells = 192;

}  // namespace

SeedStrip::SeedStrip(Workspace& workspace) : workspace_(workspace), list_(new QListWidget) {
  list_->setObjectName("seeds");
  list_->setAccessibleName(tr("Other seeds"));
  list_->setViewMode(QListView::IconMode);
  list_->setMovement(QListView::Static);
  list_->setWrapping(false);
  list_->setFrameShape(QFrame::NoFrame);
  list_->viewport()->setAutoFillBackground(false);
  list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  list_->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  list_->setIconSize({kThumbnailSide, kThumbnailSide});
  list_->setGridSize({kThumbnailSide + 10, kThumbnailSide + 8 + fontMetrics().height()});
  list_->setFixedHeight(list_->gridSize().height());
  auto* more = new QToolButton;
  more->setObjectName("moreSeeds");
  more->setText(tr("More"));
  more->setToolTip(tr("Show the next seeds"));
  more->setIcon(icon("more"));
  more->setIconSize({22, 22});
  more->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
  more->setAutoRaise(true);
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins(4, 2, 6, 0);
  row->addWidget(list_, 1);
  row->addWidget(more);

  connect(more, &QToolButton::clicked, this, [this] { listFrom(first_ + kSeedCount); });
  connect(list_, &QListWidget::itemSelectionChanged, this, [this] {
    const std::uint64_t seed = first_ + list_->currentRow();
    if (!list_->selectedItems().isEmpty() && seed != workspace_.document.project().seed)
      workspace_.document.edit(tr("Change Seed"), [seed](Project& project) { project.seed = seed; });
  });
  const auto restart = [this] { listFrom(workspace_.document.project().seed); };
  connect(&workspace.document, &Document::replaced, this, restart);
  connect(&workspace.styles, &StyleCatalog::modelReset, this, restart);
  connect(&workspace.document, &Document::changed, this, &SeedStrip::markSeed);
  connect(&workspace.document, &Document::changed, this, &SeedStrip::resume);
  connect(&workspace.terrain, &LiveTerrain::statusChanged, this, &SeedStrip::resume);
  restart();
}

void SeedStrip::listFrom(std::uint64_t first) {
  QPixmap blank(list_->iconSize());
  blank.fill(QColor(128, 128, 128, 50));
  first_ = first;
  drawn_ = 0;
  list_->clear();
  for (int row = 0; row < kSeedCount; ++row) list_->addItem(new QListWidgetItem(blank, QString::number(first + row)));
  markSeed();
  resume();
}

void SeedStrip::markSeed() {
  const QSignalBlocker blocker(list_);
  const std::uint64_t row = workspace_.document.project().seed - first_;
  row < kSeedCount ? list_->setCurrentRow(static_cast<int>(row), QItemSelectionModel::ClearAndSelect)
                   : list_->clearSelection();
}

void SeedStrip::resume() {
  worker_.stop();
  const LiveTerrain& terrain = workspace_.terrain;
  if (!isVisible() || terrain.isBusy() || !terrain.isCurrent() || workspace_.document.isInStroke()) return;
  if (workspace_.document.isRegion()) return;
  Project project = landInputs(workspace_.document.project());
  project.seed = 0;
  if (project != pictured_) drawn_ = 0;
  pictured_ = project;
  if (isComplete()) return;
  worker_.start([this, project, styles = workspace_.styles.available(project), first = first_,
                 from = drawn_](const std::stop_token& stop) mutable {
    try {
      const GridRequest request = previewRequest(project, *styles.at(project.style), kThumbnailCells);
      for (int row = from; row < kSeedCount; ++row) {
        project.seed = first + row;
        const Progress progress{{}, stop};
        const QImage picture =
            toImage(shadedMap(generate(project, styles, request, progress, {}, {.features = false}), {}, progress));
        worker_.deliver(stop, [this, row, picture] { take(row, picture); });
      }
    } catch (const std::exception&) {
      // Cancelled, or a failure that the main terrain reports as well.
    }
  });
}

void SeedStrip::take(int row, const QImage& picture) {
  QPixmap thumbnail = QPixmap::fromImage(
      picture.scaled(list_->iconSize() * devicePixelRatioF(), Qt::KeepAspectRatio, Qt::SmoothTransformation));
  thumbnail.setDevicePixelRatio(devicePixelRatioF());
  QIcon untinted(thumbnail);
  untinted.addPixmap(thumbnail, QIcon::Selected);
  list_->item(row)->setIcon(untinted);
  list_->viewport()->update();  // a narrower picture leaves part of the old one
  drawn_ = row + 1;
}

void SeedStrip::showEvent(QShowEvent* /*event*/) {
  resume();
}

void SeedStrip::hideEvent(QHideEvent* /*event*/) {
  worker_.stop();
}

}  // namespace talweg::ui
