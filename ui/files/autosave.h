#pragma once

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

#include "ui/common/worker.h"
#include "ui/document/document.h"
#include "ui/document/style_catalog.h"

namespace talweg::ui {

/// A copy of unsaved work in the user's data folder. The process that holds its lock owns it.
class RecoveryCopy {
 public:
  /// A new one, with nothing in it.
  RecoveryCopy();
  /// Those whose process has died, newest first.
  static std::vector<std::shared_ptr<RecoveryCopy>> abandoned();

  void write(const Project& project, const DocumentName& name);
  void remove() const;
  std::filesystem::path projectFile() const;
  DocumentName name() const;
  QDateTime time() const;

 private:
  explicit RecoveryCopy(QString stem);

  QString stem_;
  QLockFile lock_;
};

/// Keeps a recovery copy, at most about a second old, for as long as the document has unsaved changes.
class Autosave : public QObject {
  Q_OBJECT

 public:
  Autosave(const Document& document, const StyleCatalog& styles);
  ~Autosave() override;

  /// Goes on in a copy whose work the document has just taken over.
  void adopt(std::shared_ptr<RecoveryCopy> copy);
  /// Before two documents are exchanged: each copy stays with its work.
  void exchange(Autosave& other);
  /// The user has given up the unsaved changes.
  void discard();

 Q_SIGNALS:
  /// With an empty cause after a copy has been written.
  void attempted(const QString& cause);

 private:
  void schedule();
  void save();

  const Document& document_;
  const StyleCatalog& styles_;
  std::shared_ptr<RecoveryCopy> copy_ = std::make_shared<RecoveryCopy>();
  QTimer timer_;
  bool discarded_ = false;
  std::optional<Worker> worker_{std::in_place};
};

}  // namespace talweg::ui
