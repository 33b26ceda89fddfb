#pragma once

#include "ui/tools/tool.h"

namespace talweg::ui {

/// Selects a rectangle of hexes, moves the selection, and places what is pasted.
class SelectTool : public Tool {
 public:
  using Tool::Tool;

  /// The clip follows the pointer until a click puts it down.
  void carry(Clip clip);

  ToolInfo info() const override;
  ToolPreview preview(Point at) const override;
  void press(Point at, Qt::KeyboardModifiers modifiers) override;
  void release(Point at) override;
  void cancel() override { mode_ = Mode::Idle; }

 private:
  enum class Mode : std::uint8_t { Idle, Selecting, Moving, Pasting };

  HexSet banded(Point at) const;
  ToolPreview carried(HexIndex handle) const;
  void select(const HexSet& hexes);

  Mode mode_ = Mode::Idle;
  Point start_;
  Qt::KeyboardModifiers modifiers_;
  Clip clip_;
  HexIndex handle_;
};

}  // namespace talweg::ui
