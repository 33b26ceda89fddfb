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
  void openExample();
  bool chooseAndOpen();
  /// A project, a text sketch, another tool's map, a region or an elevation file.
  bool open(const std::filesystem::path& file);
  /// Shows a region or an elevation file. The document stays as it is.
  bool openRegion(const std::filesystem::path& source);
  /// Turns the open region into a new document.
  bool traceRegion();
  bool save();
  bool saveAs();
  /// Offers to save changes, if there are any. False if the user would rather stay.
  bool mayLeaveDocument();
  /// Offers the work that a process left unsaved when it died.
  bool offerRecovery();

 private:
  bool openSketchFile(const std::filesystem::path& file);
  bool saveTo(const std::filesystem::path& file);
  void adopt(Project project, DocumentName name, bool modified);

  QWidget& window_;
  Workspace& workspace_;
  Document& document_;
  NoticeBar& notices_;
};

}  // namespace talweg::ui
