#include "core/sketch/lines.h"
#include "ui/tools/stroke_tool.h"

namespace talweg::ui {
namespace {

class LakeTool : public StrokeTool {
 public:
  using StrokeTool::StrokeTool;

  ToolInfo info() const override {
    return {"lake", Tool::tr("Lake"), Tool::tr("Drag over land to paint a lake."), Qt::Key_K,
            kSizeOption | kLakeLevelOption};
  }

 protected:
  void apply(Sketch& target, const HexSet& hexes) override {
    paintHexes(target, hexes, HexClass::Lake);
    if (settings().lakeLevel == 0) return;
    for (const HexIndex hex : hexes) target[hex].height = static_cast<float>(settings().lakeLevel);
  }

  std::optional<HexClass> paints() const override { return HexClass::Lake; }
};

/// Draws a river or a ridge freehand.
class PathTool : public Tool {
 public:
  PathTool(const ToolContext& context, LineKind kind) : Tool(context), kind_(kind) {}

  ToolInfo info() const override {
    if (kind_ == LineKind::River)
      return {"river", Tool::tr("River"),
              Tool::tr("Drag from a spring to the sea or a lake. Ctrl+click removes a line."), Qt::Key_R};
    return {"ridge", Tool::tr("Ridge"), Tool::tr("Drag along the crest. Ctrl+click removes a line."), Qt::Key_H};
  }

  bool isFreehand() const override { return true; }

  ToolPreview preview(Point at) const override {
    return {hexesWithin(sketch(), hexAt(at), 0), {}, {{kind_, trail_.empty() ? std::vector{at} : trail_}}};
  }

  void press(Point at, Qt::KeyboardModifiers modifiers) override {
    if (!modifiers.testFlag(Qt::ControlModifier)) {
      trail_ = {at};
    } else if (const auto line = lineNear(sketch(), at)) {
      document().edit(Tool::tr("Remove Line"), [&](Project& project) {
        project.sketch.lines.erase(project.sketch.lines.begin() + static_cast<std::ptrdiff_t>(*line));
      });
    }
  }

  void drag(Point at) override {
    if (!trail_.empty() && trail_.back() != at) trail_.push_back(at);
  }

  void release(Point at) override {
    constexpr double kSlip = 0.25;  // a shaky click is no line
    drag(at);
    const std::vector<Point> trail = std::exchange(trail_, {});
    if (std::all_of(trail.begin(), trail.end(), [at](Point point) { return (point - at).length() < kSlip; })) return;
    document().edit(info().name, [&](Project& project) {
      addLineWithin(project.sketch, {kind_, simplifyLine(trail)});
    });
  }

  void cancel() override { trail_.clear(); }

 private:
  LineKind kind_;
  std::vector<Point> trail_;
};

class StyleTool : public StrokeTool {
 public:
  using StrokeTool::StrokeTool;

  ToolInfo info() const override {
    return {
        "style",   Tool::tr("Style Brush"),    Tool::tr("Drag to give a part of the map the look of another region."),
        Qt::Key_Y, kSizeOption | kStyleOption, HexNote::Style};
  }

 protected:
  void apply(Sketch& target, const HexSet& hexes) override {
    for (const HexIndex hex : hexes) target[hex].style = settings().style;
  }
};

class EraserTool : public StrokeTool {
 public:
  using StrokeTool::StrokeTool;

  ToolInfo info() const override {
    return {"eraser", Tool::tr("Eraser"),
            Tool::tr("Drag to remove rivers, ridges, and the heights, ruggedness and styles that you set."), Qt::Key_X,
            kSizeOption};
  }

 protected:
  void apply(Sketch& target, const HexSet& hexes) override {
    for (const HexIndex hex : hexes) {
      target[hex] = {target[hex].kind};
      std::erase_if(target.lines,
                    [hex](const SketchLine& line) { return distanceToLine(line.points, hexCentre(hex)) < 0.55; });
    }
  }
};

}  // namespace

void addDetailTools(ToolList& tools, const ToolContext& context) {
  tools.push_back(std::make_unique<LakeTool>(context));
  tools.push_back(std::make_unique<PathTool>(context, LineKind::River));
  tools.push_back(std::make_unique<PathTool>(context, LineKind::Ridge));
  tools.push_back(std::make_unique<StyleTool>(context));
  tools.push_back(std::make_unique<EraserTool>(context));
}

}  // namespace talweg::ui
