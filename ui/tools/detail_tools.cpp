#include "core/sketch/lines.h"
#include "core/sketch/towns.h"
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

/// What the user puts down must show. If the stage was off, it gets no towns but theirs.
void switchOnTowns(Project& project) {
  TownSettings& towns = project.landscape.towns;
  if (!std::exchange(towns.enabled, true)) towns.density = 0;
}

/// Draws a river, a ridge or a road freehand.
class PathTool : public Tool {
 public:
  PathTool(const ToolContext& context, LineKind kind) : Tool(context), kind_(kind) {}

  ToolInfo info() const override {
    if (kind_ == LineKind::River)
      return {"river", Tool::tr("River"),
              Tool::tr("Drag from a spring to the sea or a lake. Ctrl+click removes a line."), Qt::Key_R};
    if (kind_ == LineKind::Road)
      return {"road", Tool::tr("Road"), Tool::tr("Drag where the road should go. Ctrl+click removes a line."),
              Qt::Key_P};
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
      if (kind_ == LineKind::Road && project.sketch.lines != sketch().lines) switchOnTowns(project);
    });
  }

  void cancel() override { trail_.clear(); }

 private:
  LineKind kind_;
  std::vector<Point> trail_;
};

class CoverTool : public StrokeTool {
 public:
  using StrokeTool::StrokeTool;

  ToolInfo info() const override {
    return {"cover",   Tool::tr("Cover Brush"),    Tool::tr("Drag over land to paint forest, fields, rock or snow."),
            Qt::Key_C, kSizeOption | kCoverOption, HexNote::Cover};
  }

  ToolPreview preview(Point at) const override {
    return {.hexes = StrokeTool::preview(at).hexes, .cover = settings().cover};
  }

 protected:
  void apply(Sketch& target, const HexSet& hexes) override {
    for (const HexIndex place : hexes)
      if (Hex& hex = target[place]; hex.kind != HexClass::Ocean && hex.kind != HexClass::Lake)
        hex.cover = settings().cover;
  }
};

/// A click on open land places a town, a click on a town gives it the chosen size, and a drag moves it.
class TownTool : public Tool {
 public:
  using Tool::Tool;

  ToolInfo info() const override {
    return {"town", Tool::tr("Town"),
            Tool::tr("Click to place a town or to resize one, and drag to move it. Ctrl+click removes it."), Qt::Key_N,
            kTownSizeOption};
  }

  bool isFreehand() const override { return true; }

  ToolPreview preview(Point at) const override {
    const std::optional<SketchTown> town = townFor(pressed_.value_or(at), at);
    if (!town) return {};
    return {.towns = {*town}};
  }

  void press(Point at, Qt::KeyboardModifiers modifiers) override {
    if (!modifiers.testFlag(Qt::ControlModifier)) {
      pressed_ = at;
    } else if (const auto town = townNear(sketch(), at)) {
      document().edit(Tool::tr("Remove Town"), [&](Project& project) {
        project.sketch.towns.erase(project.sketch.towns.begin() + static_cast<std::ptrdiff_t>(*town));
      });
    }
  }

  void release(Point at) override {
    const std::optional<Point> from = std::exchange(pressed_, std::nullopt);
    const std::optional<SketchTown> town = from ? townFor(*from, at) : std::nullopt;
    if (!town) return;
    document().edit(info().name, [&](Project& project) {
      if (const auto held = townNear(sketch(), *from))
        project.sketch.towns[*held] = *town;
      else
        addTownWithin(project.sketch, *town);
      switchOnTowns(project);
    });
  }

  void cancel() override { pressed_.reset(); }

 private:
  /// What a press at one point and a release at the other would leave. Nothing on water or beside the map.
  std::optional<SketchTown> townFor(Point from, Point to) const {
    constexpr double kShake = 0.1;
    const auto held = townNear(sketch(), from);
    if (held && (to - from).length() < kShake) return SketchTown{sketch().towns[*held].position, settings().townSize};
    const HexIndex hex = hexAt(to);
    if (!sketch().contains(hex) || sketch()[hex].kind == HexClass::Ocean || sketch()[hex].kind == HexClass::Lake)
      return std::nullopt;
    const Point extent = sketch().extent();
    return SketchTown{
        simplifyLine({{std::clamp(to.x, 0.0, extent.x - 1e-3), std::clamp(to.y, 0.0, extent.y - 1e-3)}})[0],
        held ? sketch().towns[*held].size : settings().townSize};
  }

  std::optional<Point> pressed_;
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
            Tool::tr("Drag to remove lines and towns, and the heights, ruggedness, cover and styles that you set."),
            Qt::Key_X, kSizeOption};
  }

 protected:
  void apply(Sketch& target, const HexSet& hexes) override {
    for (const HexIndex hex : hexes) {
      target[hex] = {target[hex].kind};
      std::erase_if(target.lines,
                    [hex](const SketchLine& line) { return distanceToLine(line.points, hexCentre(hex)) < 0.55; });
      std::erase_if(target.towns, [hex](const SketchTown& town) { return hexAt(town.position) == hex; });
    }
  }
};

}  // namespace

void addDetailTools(ToolList& tools, const ToolContext& context) {
  tools.push_back(std::make_unique<LakeTool>(context));
  tools.push_back(std::make_unique<PathTool>(context, LineKind::River));
  tools.push_back(std::make_unique<PathTool>(context, LineKind::Ridge));
  tools.push_back(std::make_unique<CoverTool>(context));
  tools.push_back(std::make_unique<PathTool>(context, LineKind::Road));
  tools.push_back(std::make_unique<TownTool>(context));
  tools.push_back(std::make_unique<StyleTool>(context));
  tools.push_back(std::make_unique<EraserTool>(context));
}

}  // namespace talweg::ui
