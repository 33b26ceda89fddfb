#pragma once

#include <QColor>
#include <QImage>
#include <QPointF>
#include <QWidget>
#include <memory>
#include <optional>
#include <vector>

#include "core/terrain/features.h"
#include "render/prepare.h"
#include "render/view_options.h"

namespace talweg::ui {

/// A line laid over the ground, such as the edge of a hex or of the brush.
struct GroundMark {
  Polyline points;
  QColor colour = Qt::white;
  bool closed = true;
};

/// The 3D view. Positions on the ground are metres east and south of the terrain's north-west corner.
///
/// OpenGL runs on a thread of its own, and this widget shows the pictures. So no call here waits for a frame, and the
/// window needs no OpenGL set-up. With no usable OpenGL it shows the shaded map and a message; marks, painting and
/// screenshots work as before.
class Viewport : public QWidget {
  Q_OBJECT

 public:
  explicit Viewport(QWidget* parent = nullptr);
  ~Viewport() override;

  /// Takes the result of render::prepare(), or null for nothing. The camera stays unless the map's size changes.
  void setTerrain(std::shared_ptr<const render::PreparedTerrain> terrain);
  /// While another terrain is about to come, no time is spent on finer pictures of this one.
  void setAwaitingTerrain(bool awaiting);

  render::CameraMode cameraMode() const;
  void setCameraMode(render::CameraMode mode);
  double exaggeration() const;
  void setExaggeration(double factor);
  render::Overlays overlays() const;
  void setOverlays(render::Overlays overlays);
  /// Shows the whole map again; in walk mode, goes back to the start.
  void resetView();

  /// Replaces all marks. It is cheap: the terrain is not drawn again.
  void setMarks(std::vector<GroundMark> marks);
  /// While on, the left button paints and sends the three stroke signals. While off, it turns the camera.
  void setPainting(bool on);

  /// The picture that is on show, in device pixels, without marks or messages. Null before the first frame.
  QImage screenshot() const;
  /// Whether the picture on show is the final one for the present terrain, camera and settings.
  bool isSettled() const;
  /// False once OpenGL has been found unusable.
  bool is3d() const;

  /// Between widget and ground, for the picture on show.
  std::optional<Point> groundAt(QPointF position) const;
  std::optional<QPointF> positionOf(Point ground) const;

  QSize sizeHint() const override;

 Q_SIGNALS:
  /// `height` is in metres without exaggeration; under water it is the floor's.
  void groundHovered(talweg::Point ground, double height);
  void groundLeft();
  void groundPressed(talweg::Point ground, Qt::KeyboardModifiers modifiers);
  void groundDragged(talweg::Point ground, Qt::KeyboardModifiers modifiers);
  /// Follows every groundPressed(), with the stroke's last position on the ground.
  void groundReleased(talweg::Point ground, Qt::KeyboardModifiers modifiers);
  /// The first picture of the terrain that was last set has arrived.
  void terrainShown();
  /// is3d() has turned false: camera modes, exaggeration and overlays now change nothing.
  void openGlFailed();

 protected:
  bool event(QEvent* event) override;
  void paintEvent(QPaintEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;
  void keyReleaseEvent(QKeyEvent* event) override;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace talweg::ui
