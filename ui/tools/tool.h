#pragma once

#include <QCoreApplication>
#include <memory>

#include "core/sketch/clip.h"
#include "ui/document/document.h"
#include "ui/document/style_catalog.h"

namespace talweg::ui {

inline constexpr int kMaxBrushSize = 16;

struct ToolSettings {
  HexClass kind = HexClass::Mountains;
  int size = 1;  ///< rings of hexes, with the centre as the first
  int heightStep = 200;
  int ruggednessPercent = 50;
  int lakeLevel = 0;  ///< metres; 0 lets the land decide
  std::string style;  ///< empty for the project's
  CoverClass cover = CoverClass::Forest;
  TownSize townSize = TownSize::Town;

  bool operator==(const ToolSettings&) const = default;
};

/// The settings that a tool heeds.
enum ToolOption : unsigned {
  kClassOption = 1U << 0U,
  kSizeOption = 1U << 1U,
  kHeightStepOption = 1U << 2U,
  kRuggednessOption = 1U << 3U,
  kLakeLevelOption = 1U << 4U,
  kStyleOption = 1U << 5U,
  kCoverOption = 1U << 6U,
  kTownSizeOption = 1U << 7U,
};

/// What the canvas writes on each hex.
enum class HexNote : std::uint8_t { Symbol, Height, Ruggedness, Style, Cover };

struct ToolInfo {
  QString id;  ///< also the name of its icon
  QString name;
  QString hint;
  Qt::Key key = Qt::Key_unknown;
  unsigned options = 0;
  HexNote note = HexNote::Symbol;
};

/// What a click, or letting go, would do.
struct ToolPreview {
  HexSet hexes;
  std::vector<HexClass> classes;  ///< one for each of the hexes, or none
  std::vector<SketchLine> lines;
  std::vector<SketchTown> towns;
  CoverClass cover = CoverClass::Unknown;  ///< for all the hexes
};

struct ToolContext {
  Document& document;
  const StyleCatalog& styles;
  ToolSettings& settings;
  HexSet& selection;
};

/// Turns the pointer, in sketch units, into edits. It does not know which view the pointer is in.
class Tool {
  Q_DECLARE_TR_FUNCTIONS(Tool)

 public:
  explicit Tool(const ToolContext& context) : context_(context) {}
  virtual ~Tool() = default;

  virtual ToolInfo info() const = 0;
  virtual ToolPreview preview(Point at) const = 0;
  /// Whether the preview can change while the pointer stays on one hex.
  virtual bool isFreehand() const { return false; }

  virtual void press(Point at, Qt::KeyboardModifiers modifiers) = 0;
  virtual void drag(Point /*at*/) {}
  virtual void release(Point /*at*/) {}
  /// Drops whatever is under way.
  virtual void cancel() {}

 protected:
  Document& document() const { return context_.document; }
  const Sketch& sketch() const { return context_.document.sketch(); }
  ToolSettings& settings() const { return context_.settings; }
  HexSet& selection() const { return context_.selection; }
  DefaultRelief defaults() const { return context_.styles.defaults(document().project()); }

  static ToolPreview painted(HexSet hexes, HexClass kind) {
    std::vector<HexClass> classes(hexes.size(), kind);
    return {std::move(hexes), std::move(classes)};
  }

 private:
  ToolContext context_;
};

using ToolList = std::vector<std::unique_ptr<Tool>>;

/// Brush, fill, line and picker.
void addClassTools(ToolList& tools, const ToolContext& context);
/// Raise, lower, smooth, flatten and ruggedness.
void addReliefTools(ToolList& tools, const ToolContext& context);
/// Lake, river, ridge, cover, road, town, style and eraser.
void addDetailTools(ToolList& tools, const ToolContext& context);

}  // namespace talweg::ui
