#include "ui/viewport/viewport.h"

#include <QPainter>

#include "ui/viewport/annotations.h"
#include "ui/viewport/viewport_state.h"

namespace talweg::ui {

Viewport::State::State(Viewport& owner)
    : widget(owner), live([this](const render::Frame& frame) {
        QMetaObject::invokeMethod(
            &widget, [this, next = ShownFrame::from(frame)] { receive(next); }, Qt::QueuedConnection);
      }) {}

void Viewport::State::refresh() {
  const QSize pixels = (QSizeF(widget.size()) * widget.devicePixelRatioF()).toSize().expandedTo({1, 1});
  camera.setSize(pixels.width(), pixels.height());
  const render::Shot shot{terrain, widget.is3d() ? camera.view() : render::View{pixels.width(), pixels.height()}};
  if (!terrain || !widget.isVisible() || shot == asked) return;
  asked = shot;
  live.show(shot);
}

void Viewport::State::receive(ShownFrame frame) {
  const bool failedNow = frame.failure && widget.is3d();
  if (!terrain) frame = {.failure = frame.failure};
  const bool newTerrain = !frame.empty() && frame.shot.terrain == terrain && shown.shot.terrain != terrain;
  shown = std::move(frame);
  widget.update();
  hover();
  if (failedNow) {
    describe();

    refresh();
    Q_EMIT widget.openGlFailed();
  }
  if (newTerrain) Q_EMIT widget.terrainShown();
}

void Viewport::State::describe() {
  widget.setAccessibleName(widget.is3d() ? Viewport::tr("3D view") : Viewport::tr("Shaded map"));
  widget.setAccessibleDescription(
      widget.is3d() && camera.mode() == render::CameraMode::Orbit
          ? Viewport::tr("Arrow keys turn, Shift and arrow keys pan, plus and minus zoom, Home shows the whole map.")
          : hint());
  widget.update();
}

QString Viewport::State::hint() const {
  if (!widget.is3d())
    return Viewport::tr("OpenGL is not available, so this is a shaded map instead of the 3D view.") + '\n' +
           shown.failure.value_or("");
  switch (camera.mode()) {
    case render::CameraMode::Fly:
      return Viewport::tr("W A S D: fly · Q E: down, up · Shift: faster · Right drag: look");
    case render::CameraMode::Walk:
      return Viewport::tr("W A S D: walk · Shift: faster · Right drag: look");
    case render::CameraMode::Orbit:
      break;
  }
  return painting ? Viewport::tr("Drag: paint · Right drag: turn · Middle drag: pan · Wheel: zoom")
                  : Viewport::tr("Drag: turn · Shift+drag: pan · Wheel: zoom");
}

Viewport::Viewport(QWidget* parent) : QWidget(parent), state_(std::make_unique<State>(*this)) {
  setFocusPolicy(Qt::StrongFocus);
  setMouseTracking(true);
  setAttribute(Qt::WA_OpaquePaintEvent);
  setContextMenuPolicy(Qt::PreventContextMenu);  // the right button turns the camera
  setMinimumSize(160, 120);
  state_->describe();
  state_->keyTimer.setInterval(16);
  connect(&state_->keyTimer, &QTimer::timeout, this, [this] {
    state_->keys.move(state_->camera, std::min(state_->sinceKeyStep.restart() / 1000.0, 0.1));
    state_->refresh();
  });
}

Viewport::~Viewport() = default;

void Viewport::setTerrain(std::shared_ptr<const render::PreparedTerrain> terrain) {
  state_->camera.setTerrain(terrain);
  state_->terrain = std::move(terrain);
  if (!state_->terrain) {
    state_->asked = {};
    state_->receive({.failure = state_->shown.failure});
  }
  state_->refresh();
}

void Viewport::setAwaitingTerrain(bool awaiting) {
  state_->live.holdFinePasses(awaiting);
}

render::CameraMode Viewport::cameraMode() const {
  return state_->camera.mode();
}

void Viewport::setCameraMode(render::CameraMode mode) {
  if (mode == cameraMode()) return;
  state_->camera.setMode(mode);
  if (mode != render::CameraMode::Orbit) setFocus();  // these are steered with keys
  state_->describe();
  state_->refresh();
}

double Viewport::exaggeration() const {
  return state_->camera.view().exaggeration;
}

void Viewport::setExaggeration(double factor) {
  state_->camera.setExaggeration(factor);
  state_->refresh();
}

render::Overlays Viewport::overlays() const {
  return state_->camera.view().overlays;
}

void Viewport::setOverlays(render::Overlays overlays) {
  state_->camera.setOverlays(overlays);
  state_->refresh();
}

void Viewport::resetView() {
  state_->camera.reset();
  state_->refresh();
}

void Viewport::setMarks(std::vector<GroundMark> marks) {
  if (marks.empty() && state_->marks.empty()) return;
  state_->marks = std::move(marks);
  update();
}

void Viewport::setPainting(bool on) {
  state_->painting = on;
  if (!on && state_->drag == State::Drag::Paint) state_->endDrag(Qt::NoModifier);
  state_->updateCursor();
  state_->describe();
}

QImage Viewport::screenshot() const {
  return state_->shown.image;
}

bool Viewport::isSettled() const {
  return state_->shown.finished && state_->shown.shot == state_->asked && state_->asked.terrain == state_->terrain;
}

bool Viewport::is3d() const {
  return !state_->shown.failure;
}

std::optional<Point> Viewport::groundAt(QPointF position) const {
  return state_->shown.groundAt(position, size());
}

std::optional<QPointF> Viewport::positionOf(Point ground) const {
  return state_->shown.positionOf(ground, size());
}

QSize Viewport::sizeHint() const {
  return {720, 540};
}

void Viewport::paintEvent(QPaintEvent* /*event*/) {
  state_->refresh();  // Qt 6.4 has no event for a move to a screen with another pixel ratio, but it does repaint
  const ShownFrame& shown = state_->shown;
  QPainter painter(this);
  if (shown.empty() || !is3d()) painter.fillRect(rect(), palette().dark());
  if (!shown.empty()) painter.drawImage(shown.placeIn(size()), shown.image);

  painter.setRenderHint(QPainter::Antialiasing);
  Annotations annotations(painter, shown, size());
  for (const GroundMark& mark : state_->marks) annotations.drawMark(mark);
  if (is3d() && !shown.empty()) {
    annotations.drawCompass();
    annotations.drawLegend();
  }
  const bool wantsHint = state_->cursor || cameraMode() != render::CameraMode::Orbit;
  if (!is3d() || (wantsHint && !shown.empty() && state_->drag == State::Drag::None))
    annotations.drawNote(state_->hint());
  if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
    painter.setPen(QPen(palette().highlight(), 4));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(rect());
  }
}

}  // namespace talweg::ui
