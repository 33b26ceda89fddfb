#pragma once

#include <QObject>
#include <QUndoStack>
#include <filesystem>
#include <functional>
#include <memory>

#include "core/project/project.h"
#include "core/sketch/hex_sets.h"

namespace talweg::ui {

/// Quick successive edits with the same key, such as the steps of a spin box, are undone as one.
enum class MergeKey : int { None = -1, Style, HexSize, WorldScale, ReferenceOpacity, FirstLandscapeSetting };

struct DocumentName {
  QString title;               ///< empty for a new map
  std::filesystem::path file;  ///< where Save writes; empty if it has to ask
};

/// The open project and its history. Every change goes through here, so every change can be undone.
class Document : public QObject {
  Q_OBJECT

 public:
  using Edit = std::function<void(Project&)>;

  Document();
  ~Document() override;

  const Project& project() const { return project_; }
  const Sketch& sketch() const { return project_.sketch; }
  const QUndoStack& history() const { return *history_; }
  const DocumentName& name() const { return name_; }
  /// Whether its land is a real place's and not a sketch's.
  bool isRegion() const { return !project_.region.empty(); }
  QString title() const;
  bool isModified() const { return !history_->isClean(); }

  /// Starts again with another project and no history.
  void replace(Project project, DocumentName name, bool modified = false);
  /// Each takes the other's project, name and history.
  void exchange(Document& other);
  void markSaved(const std::filesystem::path& file);

  /// One step of the history, or none if nothing changes.
  void edit(const QString& text, const Edit& change, MergeKey key = MergeKey::None);
  void undo();
  void redo();

  /// A stroke shows at once, dab by dab, and becomes one step when it ends. Any other change ends it.
  void beginStroke(const QString& text);
  void dab(const HexSet& hexes, const std::function<void(Sketch&)>& change);
  /// A dab that changes settings, as a dragged slider does.
  void adjust(const Edit& change);
  void endStroke();
  void cancelStroke();
  bool isInStroke() const { return beforeStroke_.has_value(); }

 Q_SIGNALS:
  /// Anything but a dab, the end of a stroke too.
  void changed();
  /// Only these hexes, the lines and towns over them, or settings have changed.
  void dabbed(const talweg::HexSet& hexes);
  /// Comes before the changed() of replace().
  void replaced();
  /// The name, or what isModified() says.
  void statusChanged();

 private:
  void watchHistory();
  void announceReplacement();
  void record(const QString& text, const Project& before, MergeKey key);

  Project project_;
  DocumentName name_;
  std::unique_ptr<QUndoStack> history_;
  std::optional<Project> beforeStroke_;
  QString strokeText_;
};

}  // namespace talweg::ui
