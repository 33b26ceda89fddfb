#include "ui/tools/stroke_tool.h"

namespace talweg::ui {
namespace {

class RaiseTool : public StrokeTool {
 public:
  using StrokeTool::StrokeTool;

  ToolInfo info() const override {
    return {"raise",
            Tool::tr("Raise"),
            Tool::tr("Each stroke lifts the land by one step."),
            Qt::Key_U,
            kSizeOption | kHeightStepOption,
            HexNote::Height};
  }

 protected:
  void apply(Sketch& target, const HexSet& hexes) override {
    raiseHexes(target, hexes, HexRelief::Height, static_cast<float>(settings().heightStep), defaults());
  }
};

class LowerTool : public StrokeTool {
 public:
  using StrokeTool::StrokeTool;

  ToolInfo info() const override {
    return {"lower",
            Tool::tr("Lower"),
            Tool::tr("Each stroke sinks the land by one step."),
            Qt::Key_J,
            kSizeOption | kHeightStepOption,
            HexNote::Height};
  }

 protected:
  void apply(Sketch& target, const HexSet& hexes) override {
    raiseHexes(target, hexes, HexRelief::Height, static_cast<float>(-settings().heightStep), defaults());
  }
};

class SmoothTool : public StrokeTool {
 public:
  using StrokeTool::StrokeTool;

  ToolInfo info() const override {
    return {"smooth",  Tool::tr("Smooth"), Tool::tr("Drag to bring each hex closer to its neighbours' height."),
            Qt::Key_O, kSizeOption,        HexNote::Height};
  }

 protected:
  void apply(Sketch& target, const HexSet& hexes) override {
    smoothHexes(target, hexes, HexRelief::Height, 0.7F, defaults());
  }
};

class FlattenTool : public StrokeTool {
 public:
  using StrokeTool::StrokeTool;

  ToolInfo info() const override {
    return {"flatten", Tool::tr("Flatten"), Tool::tr("Drag to spread the height of the hex where you start."),
            Qt::Key_T, kSizeOption,         HexNote::Height};
  }

 protected:
  void begin(HexIndex start) override {
    const bool onLand = sketch().contains(start) && sketch()[start].kind != HexClass::Ocean;
    level_ = onLand ? reliefOf(sketch()[start], HexRelief::Height, defaults()) : 0;
  }

  void apply(Sketch& target, const HexSet& hexes) override {
    flattenHexes(target, hexes, HexRelief::Height, level_, 1, defaults());
  }

 private:
  float level_ = 0;
};

class RuggednessTool : public StrokeTool {
 public:
  using StrokeTool::StrokeTool;

  ToolInfo info() const override {
    return {"ruggedness",
            Tool::tr("Ruggedness"),
            Tool::tr("Drag to make the land gentle or craggy at the same height."),
            Qt::Key_G,
            kSizeOption | kRuggednessOption,
            HexNote::Ruggedness};
  }

 protected:
  void apply(Sketch& target, const HexSet& hexes) override {
    flattenHexes(target, hexes, HexRelief::Ruggedness, static_cast<float>(settings().ruggednessPercent) / 100, 1,
                 defaults());
  }
};

}  // namespace

void addReliefTools(ToolList& tools, const ToolContext& context) {
  tools.push_back(std::make_unique<RaiseTool>(context));
  tools.push_back(std::make_unique<LowerTool>(context));
  tools.push_back(std::make_unique<SmoothTool>(context));
  tools.push_back(std::make_unique<FlattenTool>(context));
  tools.push_back(std::make_unique<RuggednessTool>(context));
}

}  // namespace talweg::ui
