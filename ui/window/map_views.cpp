#include "ui/window/map_views.h"

#include <QBoxLayout>
#include <QStackedWidget>
#include <QToolBar>

#include "ui/canvas/sketch_painter.h"

namespace talweg::ui {

MapViews::MapViews(Workspace& workspace)
    : workspace_(workspace),
      canvas_(new HexCanvas(workspace)),
      regionMap_(new RegionMap(workspace.region, workspace.terrain)),
      maps_(new QStackedWidget),
      viewport_(new Viewport),
      mapBar_(addPane(maps_, tr("Map controls"))),
      viewportBar_(addPane(viewport_, tr("3D view controls"))) {
  maps_->addWidget(canvas_);
  maps_->addWidget(regionMap_);
  setChildrenCollapsible(false);
  resetSplit();
  routePointer();
  connect(&workspace.region, &OpenRegion::changed, this, &MapViews::followRegion);
  connect(&workspace.terrain, &LiveTerrain::landChanged, this, &MapViews::followLand);
  connect(&workspace.terrain, &LiveTerrain::statusChanged, this,
          [this] { viewport_->setAwaitingTerrain(workspace_.terrain.isAwaited()); });
  connect(&workspace.tools, &ToolBox::previewChanged, this, &MapViews::markGround);
  followRegion();
}

QToolBar* MapViews::addPane(QWidget* view, const QString& name) {
  auto* bar = new QToolBar(name);
  bar->setIconSize({20, 20});
  bar->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  bar->setFixedHeight(std::max(34, fontMetrics().height() + 16));
  auto* pane = new QWidget;
  auto* column = new QVBoxLayout(pane);
  column->setContentsMargins({});
  column->setSpacing(0);
  column->addWidget(bar);
  column->addWidget(view, 1);
  addWidget(pane);
  return bar;
}

MapView& MapViews::flatMap() const {
  return *static_cast<MapView*>(maps_->currentWidget());
}

void MapViews::resetSplit() {
  setSizes({4400, 5600});  // only the ratio counts
}

void MapViews::setPaintingIn3d(bool on) {
  paintingIn3d_ = on;
  viewport_->setPainting(on && !workspace_.document.isRegion());
}

void MapViews::routePointer() {
  ToolBox& tools = workspace_.tools;
  const auto onSketch = [this](Point ground) -> std::optional<Point> {
    const Land& land = workspace_.terrain.land();
    if (workspace_.document.isRegion() || !land.terrain) return std::nullopt;
    return land.placement.toSketch(ground);
  };
  const auto move = [&tools, onSketch](Point ground) {
    if (const auto at = onSketch(ground)) tools.move(*at);
  };
  // Land that rises under a still pointer must not drag the brush along.
  connect(viewport_, &Viewport::groundHovered, &tools, [&tools, move](Point ground) {
    if (!tools.isPressed()) move(ground);
  });
  connect(viewport_, &Viewport::groundDragged, &tools, move);
  connect(viewport_, &Viewport::groundLeft, &tools, &ToolBox::leave);
  connect(viewport_, &Viewport::groundPressed, &tools,
          [&tools, onSketch](Point ground, Qt::KeyboardModifiers modifiers) {
            if (const auto at = onSketch(ground)) tools.press(*at, modifiers);
          });
  // Where the pointer last was: the land under it may have risen since.
  connect(viewport_, &Viewport::groundReleased, &tools, [&tools] { tools.release(tools.pointer().value_or(Point{})); });
}

void MapViews::followRegion() {
  maps_->setCurrentWidget(workspace_.document.isRegion() ? static_cast<QWidget*>(regionMap_) : canvas_);
  workspace_.tools.leave();
  setPaintingIn3d(paintingIn3d_);
  followLand();
}

void MapViews::followLand() {
  const auto& prepared = workspace_.terrain.land().prepared;
  if (!prepared || prepared != shown_.lock()) viewport_->setTerrain(prepared);
  shown_ = prepared;
  viewport_->setAwaitingTerrain(workspace_.terrain.isAwaited());
  markGround();
}

void MapViews::markGround() {
  constexpr std::size_t kMostPoints = 3000;  // the outline of a vast fill would slow the pointer down
  std::vector<GroundMark> marks;
  std::size_t points = 0;
  const Land& land = workspace_.terrain.land();
  const auto add = [&](Polyline line, const QColor& colour, bool closed) {
    if (line.size() < 2 || points + line.size() > kMostPoints) return;
    points += line.size();
    for (Point& point : line) point = land.placement.toTerrain(point);
    marks.push_back({std::move(line), colour, closed});
  };
  if (const ToolBox& tools = workspace_.tools; land.terrain && !workspace_.document.isRegion()) {
    for (const Polyline& ring : tools.previewOutline()) add(ring, Qt::white, true);
    for (const SketchLine& line : tools.preview().lines) add(line.points, lineColour(line.kind), false);
    for (const SketchTown& town : tools.preview().towns) add(townOutline(town), lineColour(LineKind::Road), true);
    for (const Polyline& ring : tools.selectionOutline()) add(ring, Qt::yellow, true);
  }
  viewport_->setMarks(std::move(marks));
}

}  // namespace talweg::ui
