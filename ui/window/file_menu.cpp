#include "ui/common/messages.h"
#include "ui/common/paths.h"
#include "ui/files/exports.h"
#include "ui/files/recent_files.h"
#include "ui/import/import_dialog.h"
#include "ui/window/menus.h"

namespace talweg::ui {
namespace {

void listRecentFiles(MainWindow& window, QMenu& menu) {
  menu.clear();
  int number = 0;
  for (const QString& file : recentFiles())
    menu.addAction(QString("&%1  %2").arg(++number).arg(plainItem(file)),
                   [&window, file] { window.files().open(toPath(file)); });
  menu.addSeparator();
  menu.addAction(Menus::tr("&Clear the List"), clearRecentFiles)->setEnabled(number > 0);
}

}  // namespace

void fillFileMenu(MainWindow& window, QMenu& menu) {
  ProjectFiles& files = window.files();
  Workspace& workspace = window.workspace();
  addCommand(menu, {"new", Menus::tr("&New Map…"), standardKeys(QKeySequence::New)}, [&] { files.createNew(); });
  addCommand(menu, {"open", Menus::tr("&Open…"), standardKeys(QKeySequence::Open)}, [&] { files.chooseAndOpen(); });
  QMenu* recent = menu.addMenu(Menus::tr("Open &Recent"));
  recent->setObjectName("recent");
  QObject::connect(recent, &QMenu::aboutToShow, [&window, recent] { listRecentFiles(window, *recent); });
  menu.addSeparator();

  addCommand(menu, {"globe", Menus::tr("&Import a Real Place…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_I}}, [&] {
    if (ImportDialog dialog(&window); dialog.exec() == QDialog::Accepted) window.openRegion(dialog.region());
  });
  QAction* trace = addCommand(menu, {"trace", Menus::tr("&Trace the Place into Hexes")}, [&] { files.traceRegion(); });
  QAction* back = addCommand(menu, {"closeRegion", Menus::tr("&Close the Place"), standardKeys(QKeySequence::Close)},
                             [&] { files.closeRegion(); });
  const auto followRegion = [&workspace, trace, back] {
    trace->setEnabled(workspace.region.get() != nullptr);
    back->setEnabled(workspace.document.isRegion());
  };
  QObject::connect(&workspace.region, &OpenRegion::changed, &menu, followRegion);
  followRegion();
  menu.addSeparator();

  addCommand(menu, {"save", Menus::tr("&Save"), standardKeys(QKeySequence::Save)}, [&] { files.save(); });
  addCommand(menu,
             {"saveAs", Menus::tr("Save &As…"), standardKeys(QKeySequence::SaveAs, Qt::CTRL | Qt::SHIFT | Qt::Key_S)},
             [&] { files.saveAs(); });
  QAction* first = addCommand(menu, {"export", Menus::tr("&Export…"), {Qt::CTRL | Qt::Key_E}},
                              [&] { chooseAndExport(window, workspace); });
  QAction* again = addCommand(menu, {"exportAgain", Menus::tr("Export A&gain"), {Qt::CTRL | Qt::SHIFT | Qt::Key_E}},
                              [&] { exportAgain(window, workspace); });
  const auto followExport = [&workspace, first, again] {
    for (QAction* action : {first, again})
      action->setEnabled(!workspace.document.isRegion() || workspace.region.get() != nullptr);
  };
  QObject::connect(&workspace.region, &OpenRegion::changed, &menu, followExport);
  followExport();
  menu.addSeparator();
  addCommand(menu, {"quit", Menus::tr("&Quit"), standardKeys(QKeySequence::Quit, Qt::CTRL | Qt::Key_Q)},
             [&] { window.close(); });
}

}  // namespace talweg::ui
