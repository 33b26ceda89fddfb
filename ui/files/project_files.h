#pragma once

#include "ui/panels/notice_bar.h"
#include "ui/workspace.h"

namespace talweg::ui {

/// Makes, opens and saves the document, and asks before unsaved work would be lost. Each function tells the user of
/// its own failures, and returns whether it did what it was asked.
class ProjectFiles {
  Q_DECLARE_TR_FUNCTIONS(ProjectFiles)

 public:
  ProjectFiles(QWidget& window, Workspace& workspace, NoticeBar& notices);

  bool createNew();
  /// A new map that has not been saved yet.
  bool startWith(Project project, const QString& title);
  void openExample();
  bool chooseAndOpen();
  /// A project, a text sketch, another tool's map, a region or an elevation file.
  bool open(const std::filesystem::path& file);
  /// Shows a region or an elevation file. A map that is open waits behind it, with its history.
  bool openRegion(const std::filesystem::path& source);
  /// Closes the real place, and brings back the map that waits behind it.
  bool closeRegion();
  /// Asks where the document's region is now.
  bool locateRegion();
  /// Turns the open region into a new document.
  bool traceRegion();
  bool save() { return save(document_); }
  bool saveAs() { return saveAs(document_); }
  /// Offers to save changes, the waiting map's too. False if the user would rather stay.
  bool mayLeaveDocument();
  /// Offers the work that a process left unsaved when it died.
  bool offerRecovery();

 private:
  bool openSketchFile(const std::filesystem::path& file);
  bool save(Document& document);
  bool saveAs(Document& document);
  bool saveTo(Document& document, const std::filesystem::path& file);
  bool mayLeave(Document& document);
  void exchangeWithWaitingMap();
  void dropWaitingMap();
  /// The style of the user's map, if that can be loaded.
  std::string usualStyle() const;
  void adopt(Project project, DocumentName name, bool modified);

  QWidget& window_;
  Workspace& workspace_;
  Document& document_;
  NoticeBar& notices_;
};

}  // namespace talweg::ui
