#include "ui/tools/stroke_tool.h"

namespace talweg::ui {
namespace {

class BrushTool : public StrokeTool {
 public:
  using StrokeTool::StrokeTool;

  ToolInfo info() const override {
    return {"brush", Tool::tr("Brush"), Tool::tr("Drag on the map or in the 3D view to paint land."), Qt::Key_B,
            kClassOption | kSizeOption};
  }

 protected:
  void apply(Sketch& target, const HexSet& hexes) override { paintHexes(target, hexes, settings().kind); }
  std::optional<HexClass> paints() const override { return settings().kind; }
};

class FillTool : public Tool {
 public:
  using Tool::Tool;

  ToolInfo info() const override {
    return {"fill", Tool::tr("Fill"), Tool::tr("Click to repaint all joined hexes of one kind."), Qt::Key_F,
            kClassOption};
  }

  ToolPreview preview(Point at) const override { return painted(connectedHexes(sketch(), hexAt(at)), settings().kind); }

  void press(Point at, Qt::KeyboardModifiers /*modifiers*/) override {
    document().edit(info().name,
                    [&](Project& project) { paintHexes(project.sketch, preview(at).hexes, settings().kind); });
  }
};

class LineTool : public Tool {
 public:
  using Tool::Tool;

  ToolInfo info() const override {
    return {"line", Tool::tr("Line"), Tool::tr("Drag to paint a straight line of hexes."), Qt::Key_L,
            kClassOption | kSizeOption};
  }

  ToolPreview preview(Point at) const override {
    return painted(hexesAlong(sketch(), start_.value_or(hexAt(at)), hexAt(at), settings().size - 1), settings().kind);
  }

  void press(Point at, Qt::KeyboardModifiers /*modifiers*/) override { start_ = hexAt(at); }

  void release(Point at) override {
    const HexSet hexes = preview(at).hexes;
    start_.reset();
    document().edit(info().name, [&](Project& project) { paintHexes(project.sketch, hexes, settings().kind); });
  }

  void cancel() override { start_.reset(); }

 private:
  std::optional<HexIndex> start_;
};

class PickerTool : public Tool {
 public:
  using Tool::Tool;

  ToolInfo info() const override {
    return {"picker", Tool::tr("Picker"),
            Tool::tr("Click a hex to paint with its kind of land. A right click on the map does so with any tool."),
            Qt::Key_I};
  }

  ToolPreview preview(Point at) const override { return {hexesWithin(sketch(), hexAt(at), 0)}; }

  void press(Point at, Qt::KeyboardModifiers /*modifiers*/) override {
    if (!sketch().contains(hexAt(at))) return;
    const Hex& hex = sketch()[hexAt(at)];
    settings().kind = hex.kind;
    settings().style = hex.style;
    if (hex.cover != CoverClass::Unknown) settings().cover = hex.cover;
    if (hex.ruggedness) settings().ruggednessPercent = qRound(100 * *hex.ruggedness);
  }
};

}  // namespace

void addClassTools(ToolList& tools, const ToolContext& context) {
  tools.push_back(std::make_unique<BrushTool>(context));
  tools.push_back(std::make_unique<FillTool>(context));
  tools.push_back(std::make_unique<LineTool>(context));
  tools.push_back(std::make_unique<PickerTool>(context));
}

}  // namespace talweg::ui
