#pragma once

#include "ui/tools/tool.h"

namespace talweg::ui {

/// A round brush. It treats each hex under it once in a stroke, however fast or slowly it moves.
class StrokeTool : public Tool {
 public:
  using Tool::Tool;

  ToolPreview preview(Point at) const override;
  void press(Point at, Qt::KeyboardModifiers modifiers) override;
  void drag(Point at) override;
  void release(Point at) override;
  void cancel() override;

 protected:
  virtual void begin(HexIndex /*start*/) {}
  virtual void apply(Sketch& target, const HexSet& hexes) = 0;
  /// The class that it paints, if it paints one.
  virtual std::optional<HexClass> paints() const { return std::nullopt; }

 private:
  HexIndex last_;
  Mask treated_;
};

}  // namespace talweg::ui
