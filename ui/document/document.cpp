#include "ui/document/document.h"

#include <chrono>

#include "core/project/project_change.h"
#include "core/sketch/resize.h"
#include "ui/common/paths.h"

namespace talweg::ui {
namespace {

/// A change that has been made already when it is pushed.
class ChangeCommand : public QUndoCommand {
 public:
  ChangeCommand(const QString& text, Project& project, ProjectChange change, MergeKey key)
      : QUndoCommand(text), project_(project), key_(key) {
    changes_.push_back(std::move(change));
  }

  int id() const override { return static_cast<int>(key_); }

  bool mergeWith(const QUndoCommand* other) override {
    const auto& next = *static_cast<const ChangeCommand*>(other);
    if (next.made_ - made_ > std::chrono::seconds(1)) return false;
    changes_.push_back(next.changes_.front());
    made_ = next.made_;
    return true;
  }

  void undo() override {
    std::for_each(changes_.rbegin(), changes_.rend(), [this](const ProjectChange& one) { one.revert(project_); });
    applied_ = false;
  }

  void redo() override {
    if (std::exchange(applied_, true)) return;
    for (const ProjectChange& change : changes_) change.apply(project_);
  }

 private:
  Project& project_;
  std::vector<ProjectChange> changes_;
  MergeKey key_;
  std::chrono::steady_clock::time_point made_ = std::chrono::steady_clock::now();
  bool applied_ = true;
};

}  // namespace

Document::Document() {
  project_.sketch = filledSketch(1, 1);
  connect(&history_, &QUndoStack::cleanChanged, this, &Document::statusChanged);
}

Document::~Document() {
  history_.blockSignals(true);  // it clears itself as it goes, and would say so
}

QString Document::title() const {
  return name_.title.isEmpty() ? tr("Untitled") : name_.title;
}

void Document::replace(Project project, DocumentName name, bool modified) {
  beforeStroke_.reset();
  project_ = std::move(project);
  name_ = std::move(name);
  history_.clear();
  if (modified) history_.resetClean();
  Q_EMIT replaced();
  Q_EMIT changed();
  Q_EMIT statusChanged();
}

void Document::markSaved(const std::filesystem::path& file) {
  name_ = {fromPath(file.stem()), file};
  history_.setClean();
  Q_EMIT statusChanged();
}

void Document::edit(const QString& text, const Edit& change, MergeKey key) {
  endStroke();
  Project other = project_;
  change(other);  // on a copy, in case it throws
  std::swap(other, project_);
  record(text, other, key);
}

void Document::undo() {
  endStroke();
  history_.undo();
  Q_EMIT changed();
}

void Document::redo() {
  endStroke();
  history_.redo();
  Q_EMIT changed();
}

void Document::beginStroke(const QString& text) {
  endStroke();
  beforeStroke_ = project_;
  strokeText_ = text;
}

void Document::dab(const HexSet& hexes, const std::function<void(Sketch&)>& change) {
  if (!beforeStroke_) return;
  change(project_.sketch);
  Q_EMIT dabbed(hexes);
}

void Document::endStroke() {
  if (const auto before = std::exchange(beforeStroke_, std::nullopt)) record(strokeText_, *before, MergeKey::None);
}

void Document::cancelStroke() {
  if (!beforeStroke_) return;
  project_ = *std::exchange(beforeStroke_, std::nullopt);
  Q_EMIT changed();
}

void Document::record(const QString& text, const Project& before, MergeKey key) {
  ProjectChange change(before, project_);
  if (!change.empty()) history_.push(new ChangeCommand(text, project_, std::move(change), key));
  Q_EMIT changed();
}

}  // namespace talweg::ui
