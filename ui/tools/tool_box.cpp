#include "ui/tools/tool_box.h"

#include "ui/tools/outline.h"

namespace talweg::ui {

ToolBox::ToolBox(Document& document, const StyleCatalog& styles) : document_(document) {
  const ToolContext context{document, styles, settings_, selection_};
  addClassTools(tools_, context);
  auto select = std::make_unique<SelectTool>(context);
  selectTool_ = select.get();
  tools_.push_back(std::move(select));
  addReliefTools(tools_, context);
  addDetailTools(tools_, context);
  current_ = painter_ = tools_.front().get();

  connect(&document, &Document::changed, this, &ToolBox::followDocument);
  connect(&document, &Document::replaced, this, [this] { sketchSize_ = {}; });
}

std::vector<ToolInfo> ToolBox::tools() const {
  std::vector<ToolInfo> all;
  all.reserve(tools_.size());
  for (const auto& tool : tools_) all.push_back(tool->info());
  return all;
}

Tool* ToolBox::find(const QString& id) const {
  const auto found =
      std::find_if(tools_.begin(), tools_.end(), [&](const auto& tool) { return tool->info().id == id; });
  return found == tools_.end() ? current_ : found->get();
}

void ToolBox::choose(const QString& id) {
  if (find(id) == current_) return;
  document_.endStroke();
  dropGesture();
  current_ = find(id);
  if ((current().options & kClassOption) != 0) painter_ = current_;
  if (current_ != selectTool_) selection_.clear();
  publish();
}

void ToolBox::changeSettings(const std::function<void(ToolSettings&)>& change) {
  change(settings_);
  settings_.size = std::clamp(settings_.size, 1, kMaxBrushSize);
  publish();
}

void ToolBox::chooseClass(HexClass kind) {
  settings_.kind = kind;
  if (current_ != painter_) choose("brush");
  publish();
}

void ToolBox::move(Point at) {
  const bool sameHex = pointer_ && hexAt(*pointer_) == hexAt(at);
  pointer_ = at;
  if (sameHex && !current_->isFreehand()) return;
  if (pressed_) current_->drag(at);
  publish();
}

void ToolBox::leave() {
  if (pressed_) return;
  pointer_.reset();
  publish();
}

void ToolBox::press(Point at, Qt::KeyboardModifiers modifiers) {
  if (pressed_) return;
  pointer_ = at;
  pressed_ = true;
  current_->press(at, modifiers);
  publish();
}

void ToolBox::release(Point at) {
  if (!std::exchange(pressed_, false)) return;
  pointer_ = at;
  current_->release(at);
  if (current_ == find("picker")) current_ = painter_;
  publish();
}

void ToolBox::pick(Point at) {
  find("picker")->press(at, {});
  publish();
}

void ToolBox::cancel() {
  if (!pressed_) selection_.clear();
  dropGesture();
  publish();
}

void ToolBox::select(HexSet hexes) {
  choose("select");
  dropGesture();
  selection_ = std::move(hexes);
  publish();
}

void ToolBox::paste(Clip clip) {
  select({});
  selectTool_->carry(std::move(clip));
  publish();
}

void ToolBox::followDocument() {
  const HexIndex size{document_.sketch().columns(), document_.sketch().rows()};
  if (std::exchange(sketchSize_, size) != size) {
    dropGesture();
    selection_.clear();
  }
  publish();
}

void ToolBox::dropGesture() {
  pressed_ = false;
  current_->cancel();
}

/// Tells the views of whatever the tools have changed.
void ToolBox::publish() {
  if (const QString hint = current().hint; std::exchange(publishedHint_, hint) != hint) Q_EMIT toolChanged();
  if (std::exchange(publishedSettings_, settings_) != settings_) Q_EMIT settingsChanged();
  if (publishedSelection_ != selection_) {
    publishedSelection_ = selection_;
    selectionOutline_ = outlineOf(selection_);
    Q_EMIT selectionChanged();
  }
  preview_ = pointer_ ? current_->preview(*pointer_) : ToolPreview{};
  previewOutline_ = outlineOf(preview_.hexes);
  Q_EMIT previewChanged();
}

}  // namespace talweg::ui
