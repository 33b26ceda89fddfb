#include "ui/canvas/hex_canvas.h"

#include <QKeyEvent>

#include "ui/canvas/sketch_painter.h"

namespace talweg::ui {

HexCanvas::HexCanvas(Workspace& workspace) : workspace_(workspace), tools_(workspace.tools) {
  setAccessibleName(tr("Hex map"));
  setAccessibleDescription(tr("Arrow keys move from hex to hex, Enter uses the tool, and Shift with arrows drags."));
  const auto redraw = [this] { update(); };
  connect(&workspace.document, &Document::changed, this, &HexCanvas::followDocument);
  connect(&workspace.document, &Document::replaced, this, &HexCanvas::fit);
  connect(&workspace.document, &Document::dabbed, this, &HexCanvas::followDab);
  connect(&workspace.terrain, &LiveTerrain::reliefChanged, this, redraw);
  connect(&workspace.reference, &ReferenceImage::changed, this, redraw);
  connect(&tools_, &ToolBox::toolChanged, this, redraw);
  connect(&tools_, &ToolBox::selectionChanged, this, redraw);
  connect(&tools_, &ToolBox::previewChanged, this, &HexCanvas::followPreview);
  followDocument();
}

void HexCanvas::setLayers(const CanvasLayers& layers) {
  layers_ = layers;
  update();
}

void HexCanvas::followDocument() {
  const Project& project = workspace_.document.project();
  if (workspace_.document.isRegion()) return;
  vectorCount_ = project.sketch.lines.size() + project.sketch.towns.size();
  setMap(project.sketch.extent(), workspace_.hexSize() * project.worldScale);
}

void HexCanvas::followDab(const HexSet& hexes) {
  const Sketch& sketch = workspace_.document.sketch();
  const std::size_t vectors = sketch.lines.size() + sketch.towns.size();
  update(std::exchange(vectorCount_, vectors) == vectors ? areaOf({hexes}) : rect());
}

void HexCanvas::followPreview() {
  if (tools_.pointer()) lastPointer_ = tools_.pointer();
  const QRect area = areaOf(tools_.preview());
  update(area | std::exchange(previewArea_, area));
}

QRect HexCanvas::areaOf(const ToolPreview& preview) const {
  QRectF area;
  const double reach = 0.6 * scale() + 5;
  const auto include = [&](Point point) {
    area |= QRectF(toWidget(point), QSizeF()).adjusted(-reach, -reach, reach, reach);
  };
  for (const HexIndex hex : preview.hexes) include(hexCentre(hex));
  for (const SketchLine& line : preview.lines) std::for_each(line.points.begin(), line.points.end(), include);
  for (const SketchTown& town : preview.towns) include(town.position);
  return area.toAlignedRect();
}

double HexCanvas::paintPictures(QPainter& painter) const {
  const Project& project = workspace_.document.project();
  const QRectF whole(toWidget({}), toWidget(project.sketch.extent()));
  double opacity = 1;
  painter.save();
  painter.setRenderHint(QPainter::Antialiasing, false);
  if (const ReliefMap& relief = workspace_.terrain.relief(); layers_.relief && !relief.image.isNull()) {
    const OutputGrid& grid = relief.placement.grid;
    const Point far{grid.width * grid.cell, grid.height * grid.cell};
    painter.drawImage(QRectF(toWidget(relief.placement.toSketch({})), toWidget(relief.placement.toSketch(far))),
                      relief.image);
    opacity = 0.55;
  }
  if (project.reference && !workspace_.reference.image().isNull()) {
    painter.setOpacity(opacity < 1 ? project.reference->opacity : 1);
    painter.drawImage(whole, workspace_.reference.image());
    opacity *= 1 - 0.75 * project.reference->opacity;
  }
  painter.restore();
  return opacity;
}

void HexCanvas::paintMap(QPainter& painter, const QRect& area) {
  const Project& project = workspace_.document.project();
  painter.setClipRect(area);
  const double opacity = paintPictures(painter);
  SketchPainter sketch(painter, *this, area, project.sketch, workspace_.styles.defaults(project));
  // Over a picture, the hexes at the edge end where it does.
  if (opacity < 1) painter.setClipRect(area & QRectF(toWidget({}), toWidget(project.sketch.extent())).toRect());
  sketch.hexes(tools_.preview(), opacity, layers_.grid);
  painter.setClipRect(area);
  sketch.cover(tools_.preview());
  if (const HexNote note = tools_.current().note; layers_.symbols || note != HexNote::Symbol)
    sketch.notes(note, tools_.preview());
  sketch.lines(project.sketch.lines);
  sketch.towns(project.sketch.towns, 1);
  sketch.outline(tools_.selectionOutline(), Qt::yellow, Qt::DashLine);
  sketch.outline(tools_.previewOutline(), Qt::white, Qt::SolidLine);
  sketch.lines(tools_.preview().lines);
  sketch.towns(tools_.preview().towns, 0.7);
  previewArea_ |= areaOf(tools_.preview());  // panning and zooming move it
}

void HexCanvas::mousePressEvent(QMouseEvent* event) {
  MapView::mousePressEvent(event);
  if (isPanning()) return;
  if (event->button() == Qt::LeftButton) {
    tools_.press(toMap(event->position()), event->modifiers());
  } else if (event->button() == Qt::RightButton) {
    tools_.isPressed() ? tools_.cancel() : tools_.pick(toMap(event->position()));
  }
}

void HexCanvas::mouseMoveEvent(QMouseEvent* event) {
  MapView::mouseMoveEvent(event);
  if (!keyDrag_) tools_.move(toMap(event->position()));
}

void HexCanvas::mouseReleaseEvent(QMouseEvent* event) {
  MapView::mouseReleaseEvent(event);
  if (event->button() == Qt::LeftButton) tools_.release(toMap(event->position()));
}

void HexCanvas::leaveEvent(QEvent* /*event*/) {
  tools_.leave();
}

HexIndex HexCanvas::keyboardHex() const {
  const Sketch& sketch = workspace_.document.sketch();
  const HexIndex hex = hexAt(lastPointer_.value_or(sketch.extent() / 2));
  return {std::clamp(hex.column, 0, sketch.columns() - 1), std::clamp(hex.row, 0, sketch.rows() - 1)};
}

void HexCanvas::keyPressEvent(QKeyEvent* event) {
  const HexIndex hex = keyboardHex();
  const QPoint arrow = arrowOf(*event);
  if (!arrow.isNull() && !event->modifiers().testFlag(Qt::ControlModifier)) {
    if (event->modifiers().testFlag(Qt::ShiftModifier) && !tools_.isPressed() && !keyDrag_) {
      keyDrag_ = true;
      tools_.press(hexCentre(hex));
    }
    const HexIndex next{hex.column + arrow.x(), hex.row + arrow.y()};
    const Point to = hexCentre(workspace_.document.sketch().contains(next) ? next : hex);
    bringIntoView(to);
    tools_.move(to);
  } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
    tools_.press(hexCentre(hex), event->modifiers());
    tools_.release(hexCentre(hex));
  } else {
    MapView::keyPressEvent(event);
  }
}

void HexCanvas::keyReleaseEvent(QKeyEvent* event) {
  if (event->key() == Qt::Key_Shift && keyDrag_) endDrag();
  MapView::keyReleaseEvent(event);
}

void HexCanvas::focusInEvent(QFocusEvent* event) {
  if (event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason)
    tools_.move(hexCentre(keyboardHex()));
}

void HexCanvas::focusOutEvent(QFocusEvent* event) {
  endDrag();  // the release may never come
  MapView::focusOutEvent(event);
}

void HexCanvas::endDrag() {
  keyDrag_ = false;
  if (const auto at = tools_.pointer()) tools_.release(*at);
}

}  // namespace talweg::ui
