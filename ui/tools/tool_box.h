#pragma once

#include "core/terrain/features.h"
#include "ui/tools/select_tool.h"

namespace talweg::ui {

/// The tools, their settings and the selection. Both views send their pointer here, and draw the same preview.
class ToolBox : public QObject {
  Q_OBJECT

 public:
  ToolBox(Document& document, const StyleCatalog& styles);

  std::vector<ToolInfo> tools() const;
  ToolInfo current() const { return current_->info(); }
  void choose(const QString& id);

  const ToolSettings& settings() const { return settings_; }
  void changeSettings(const std::function<void(ToolSettings&)>& change);
  /// Also takes up the brush, unless the tool in hand paints classes.
  void chooseClass(HexClass kind);

  /// Positions are in sketch units, and may lie outside the sketch.
  void move(Point at);
  void leave();
  void press(Point at, Qt::KeyboardModifiers modifiers = {});
  void release(Point at);
  /// What the picker does, whichever tool is in hand.
  void pick(Point at);
  /// Drops the stroke or the paste that is under way. With none, drops the selection.
  void cancel();
  bool isPressed() const { return pressed_; }
  std::optional<Point> pointer() const { return pointer_; }

  const HexSet& selection() const { return selection_; }
  void select(HexSet hexes);
  void paste(Clip clip);

  const ToolPreview& preview() const { return preview_; }
  const std::vector<Polyline>& previewOutline() const { return previewOutline_; }
  const std::vector<Polyline>& selectionOutline() const { return selectionOutline_; }

 Q_SIGNALS:
  void toolChanged();
  void settingsChanged();
  void previewChanged();
  void selectionChanged();

 private:
  Tool* find(const QString& id) const;
  void followDocument();
  void dropGesture();
  void publish();

  Document& document_;
  ToolSettings settings_;
  HexSet selection_;
  ToolList tools_;
  SelectTool* selectTool_ = nullptr;
  Tool* current_ = nullptr;
  Tool* painter_ = nullptr;  ///< the last that painted classes, to go back to after picking
  std::optional<Point> pointer_;
  bool pressed_ = false;
  HexIndex sketchSize_;

  // As the views last heard of them.
  ToolSettings publishedSettings_;
  HexSet publishedSelection_;
  QString publishedHint_;
  ToolPreview preview_;
  std::vector<Polyline> previewOutline_;
  std::vector<Polyline> selectionOutline_;
};

}  // namespace talweg::ui
