#include "ui/document/document.h"

#include <chrono>

#include "core/project/project_change.h"
#include "core/sketch/resize.h"
#include "ui/common/paths.h"

namespace talweg::ui {
namespace {

/// It knows which project to change, since it may pass from one document to another.
struct History : QUndoStack {
  Project* project = nullptr;
};

History& historyOf(QUndoStack& stack) {
  return static_cast<History&>(stack);
}

/// A change that has been made already when it is pushed.
class ChangeCommand : public QUndoCommand {
 public:
  ChangeCommand(const QString& text, const History& history, ProjectChange change, MergeKey key)
      : QUndoCommand(text), history_(history), key_(key) {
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
    std::for_each(changes_.rbegin(), changes_.rend(),
                  [this](const ProjectChange& one) { one.revert(*history_.project); });
    applied_ = false;
  }

  void redo() override {
    if (std::exchange(applied_, true)) return;
    for (const ProjectChange& change : changes_) change.apply(*history_.project);
  }

 private:
  const History& history_;
  std::vector<ProjectChange> changes_;
  MergeKey key_;
  std::chrono::steady_clock::time_point made_ = std::chrono::steady_clock::now();
  bool applied_ = true;
};

}  // namespace

Document::Document() : history_(std::make_unique<History>()) {
  project_.sketch = filledSketch(1, 1);
  watchHistory();
}

void Document::watchHistory() {
  historyOf(*history_).project = &project_;
  history_->disconnect();
  connect(history_.get(), &QUndoStack::cleanChanged, this, &Document::statusChanged);
}

Document::~Document() {
  history_->blockSignals(true);  // it clears itself as it goes, and would say so
}

QString Document::title() const {
  return name_.title.isEmpty() ? tr("Untitled") : name_.title;
}

void Document::replace(Project project, DocumentName name, bool modified) {
  beforeStroke_.reset();
  project_ = std::move(project);
  name_ = std::move(name);
  history_->clear();
  if (modified) history_->resetClean();
  announceReplacement();
}

void Document::exchange(Document& other) {
  for (Document* each : {this, &other}) each->endStroke();
  std::swap(project_, other.project_);
  std::swap(name_, other.name_);
  std::swap(history_, other.history_);
  for (Document* each : {this, &other}) each->watchHistory();
  for (Document* each : {this, &other}) each->announceReplacement();
}

void Document::announceReplacement() {
  Q_EMIT replaced();
  Q_EMIT changed();
  Q_EMIT statusChanged();
}

void Document::markSaved(const std::filesystem::path& file) {
  name_ = {fromPath(file.stem()), file};
  history_->setClean();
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
  history_->undo();
  Q_EMIT changed();
}

void Document::redo() {
  endStroke();
  history_->redo();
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

void Document::adjust(const Edit& change) {
  if (!beforeStroke_) return;
  change(project_);
  Q_EMIT dabbed({});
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
  if (!change.empty()) history_->push(new ChangeCommand(text, historyOf(*history_), std::move(change), key));
  Q_EMIT changed();
}

}  // namespace talweg::ui
