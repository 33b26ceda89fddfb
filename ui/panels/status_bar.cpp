#include "ui/panels/status_bar.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

#include "core/raster/resample.h"
#include "ui/common/cover_classes.h"
#include "ui/common/hex_classes.h"
#include "ui/common/messages.h"
#include "ui/common/units.h"

namespace talweg::ui {
namespace {

/// It shows only while an export runs.
QWidget* exportProgress(ExportJob& job, QWidget* parent) {
  auto* holder = new QWidget(parent);
  holder->setObjectName("exportProgress");
  auto* label = new QLabel(StatusBar::tr("Exporting…"));
  auto* bar = new QProgressBar;
  bar->setAccessibleName(label->text());
  bar->setFixedWidth(160);
  auto* cancel = new QToolButton;
  cancel->setText(StatusBar::tr("Cancel"));
  auto* row = new QHBoxLayout(holder);
  row->setContentsMargins(12, 0, 0, 0);
  for (QWidget* part : std::initializer_list<QWidget*>{label, bar, cancel}) {
    part->setMaximumHeight(label->sizeHint().height() + 2);  // or the views would shrink and be drawn again
    row->addWidget(part);
  }
  const auto follow = [&job, holder, bar] {
    holder->setVisible(job.isRunning());
    bar->setMaximum(job.isRunning() && !job.done() ? 0 : 100);
    bar->setValue(static_cast<int>(100 * job.done().value_or(0)));
  };
  QObject::connect(cancel, &QToolButton::clicked, &job, &ExportJob::cancel);
  QObject::connect(&job, &ExportJob::progressed, holder, follow);
  follow();
  return holder;
}

}  // namespace

StatusBar::StatusBar(Workspace& workspace, const Viewport& viewport)
    : workspace_(workspace), place_(plainLabel()), work_(new QLabel) {
  place_->setObjectName("place");
  place_->setWordWrap(false);
  place_->setIndent(6);
  place_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);  // its text never lays the window out again
  work_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
  work_->setSizePolicy(place_->sizePolicy());
  addWidget(place_, 2);
  addPermanentWidget(work_, 1);
  addPermanentWidget(exportProgress(workspace.exporting, this));

  connect(&workspace.tools, &ToolBox::previewChanged, this, &StatusBar::describePointer);
  connect(&viewport, &Viewport::groundHovered, this, [this](Point /*ground*/, double height) {
    heightIn3d_ = height;
    describePointer();
  });
  connect(&viewport, &Viewport::groundLeft, this, [this] {
    heightIn3d_.reset();
    describePointer();
  });
  connect(&workspace.terrain, &LiveTerrain::statusChanged, this, &StatusBar::describeWork);
  describeWork();
}

void StatusBar::describePointer() {
  QStringList parts;
  std::optional<double> height = heightIn3d_;
  const Sketch& sketch = workspace_.document.sketch();
  if (const auto at = workspace_.tools.pointer(); at && sketch.contains(hexAt(*at))) {
    const HexIndex hex = hexAt(*at);
    parts << tr("Hex %1, %2").arg(hex.column + 1).arg(hex.row + 1) << classLabel(sketch[hex].kind);
    if (sketch[hex].cover != CoverClass::Unknown) parts << coverLabel(sketch[hex].cover);
    if (!sketch[hex].style.empty()) parts << QString::fromStdString(sketch[hex].style);
    if (const Land& land = workspace_.terrain.land(); land.terrain && !height)
      height = sampleAt(land.terrain->heights, land.placement.toTerrain(*at) / land.terrain->cell);
  }
  if (height) parts << tr("Height %1").arg(heightText(*height));
  place_->setText(parts.join("   ·   "));
}

void StatusBar::describeWork() {
  const auto& terrain = workspace_.terrain.land().terrain;
  if (workspace_.terrain.isBusy()) {
    work_->setText(tr("Shaping the land…"));
  } else if (terrain) {
    work_->setText(tr("%1 × %2 cells of %3")
                       .arg(terrain->heights.width())
                       .arg(terrain->heights.height())
                       .arg(lengthText(terrain->cell)));
  } else {
    work_->clear();
  }
}

}  // namespace talweg::ui
