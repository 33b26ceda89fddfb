#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QStatusBar>

#include "ui/common/hex_classes.h"
#include "ui/common/paths.h"
#include "ui/files/recent_files.h"
#include "ui/window/menus.h"

// The menus whose commands change the document.
namespace talweg::ui {
namespace {

QAction* addEdit(MainWindow& window, QMenu& menu, const Command& command, const std::function<void()>& run) {
  return window.editingActions().addAction(addCommand(menu, command, run));
}

void addUndoAndRedo(MainWindow& window, QMenu& menu) {
  Document& document = window.workspace().document;
  QAction* undo = addCommand(menu, {"undo", Menus::tr("&Undo"), standardKeys(QKeySequence::Undo)},
                             [&document] { document.undo(); });
  QAction* redo = addCommand(menu, {"redo", Menus::tr("&Redo"), standardKeys(QKeySequence::Redo, Qt::CTRL | Qt::Key_Y)},
                             [&document] { document.redo(); });
  const auto follow = [&document, undo, redo] {
    const QUndoStack& history = document.history();
    undo->setEnabled(history.canUndo());
    redo->setEnabled(history.canRedo());
    undo->setText(Menus::tr("&Undo") + (history.canUndo() ? ": " + history.undoText() : ""));
    redo->setText(Menus::tr("&Redo") + (history.canRedo() ? ": " + history.redoText() : ""));
  };
  QObject::connect(&document, &Document::changed, &menu, follow);
  follow();
}

void pasteFromClipboard(MainWindow& window) {
  auto clip = parseClip(QGuiApplication::clipboard()->text().toStdString());
  if (!clip) {
    window.statusBar()->showMessage(Menus::tr("The clipboard holds no hexes."), 4000);
    return;
  }
  window.workspace().tools.paste(std::move(*clip));
  window.views().canvas().setFocus(Qt::TabFocusReason);
}

void chooseReference(MainWindow& window) {
  const QString file = QFileDialog::getOpenFileName(&window, Menus::tr("Choose a Picture to Paint Over"), usualFolder(),
                                                    Menus::tr("Pictures") + " (*.png *.jpg *.jpeg *.gif *.bmp)");
  if (file.isEmpty()) return;
  window.workspace().document.edit(Menus::tr("Choose Reference Picture"), [&](Project& project) {
    project.reference = {toPath(file).string(), 0.7};
  });
}

}  // namespace

void fillEditMenu(MainWindow& window, QMenu& menu) {
  Document& document = window.workspace().document;
  ToolBox& tools = window.workspace().tools;
  addUndoAndRedo(window, menu);
  menu.addSeparator();

  const auto copy = [&] {
    QGuiApplication::clipboard()->setText(
        QString::fromStdString(formatClip(copyHexes(document.sketch(), tools.selection()))));
  };
  const auto erase = [&](const QString& text) {
    document.edit(text, [&](Project& project) { eraseHexes(project.sketch, tools.selection()); });
  };
  QList<QAction*> needSelection;
  needSelection << addEdit(window, menu, {"cut", Menus::tr("Cu&t"), standardKeys(QKeySequence::Cut)}, [copy, erase] {
    copy();
    erase(Menus::tr("Cut"));
  });
  needSelection << addEdit(window, menu, {"copy", Menus::tr("&Copy"), standardKeys(QKeySequence::Copy)}, copy);
  addEdit(window, menu, {"paste", Menus::tr("&Paste"), standardKeys(QKeySequence::Paste)},
          [&] { pasteFromClipboard(window); });
  needSelection << addEdit(window, menu, {"delete", Menus::tr("&Delete"), standardKeys(QKeySequence::Delete)},
                           [erase] { erase(Menus::tr("Delete")); });
  const auto follow = [&tools, needSelection] {
    for (QAction* action : needSelection) action->setEnabled(!tools.selection().empty());
  };
  QObject::connect(&tools, &ToolBox::selectionChanged, &menu, follow);
  follow();
  menu.addSeparator();

  addEdit(window, menu, {"selectAll", Menus::tr("Select &All"), standardKeys(QKeySequence::SelectAll)},
          [&] { tools.select(hexesInRectangle(document.sketch(), {}, document.sketch().extent())); });
  addEdit(window, menu, {"selectNone", Menus::tr("Select &None"), {Qt::Key_Escape, Qt::CTRL | Qt::SHIFT | Qt::Key_A}},
          [&] { tools.cancel(); });
}

void fillMapMenu(MainWindow& window, QMenu& menu) {
  Document& document = window.workspace().document;
  addEdit(window, menu, {"resize", Menus::tr("&Resize…")}, [&] { window.mapPanel().askForSize(); });
  addEdit(window, menu, {"dice", Menus::tr("Random &Seed"), {Qt::CTRL | Qt::Key_R}},
          [&] { window.mapPanel().takeRandomSeed(); });
  menu.addSeparator();
  addEdit(window, menu, {"reference", Menus::tr("Reference &Picture…")}, [&] { chooseReference(window); });
  QAction* remove = addEdit(window, menu, {"removeReference", Menus::tr("Re&move Reference Picture")}, [&] {
    document.edit(Menus::tr("Remove Reference Picture"), [](Project& project) { project.reference.reset(); });
  });
  const auto follow = [&document, remove] { remove->setEnabled(document.project().reference.has_value()); };
  QObject::connect(&document, &Document::changed, &menu, follow);
  follow();
}

void fillToolsMenu(MainWindow& window, QMenu& menu) {
  ToolBox& tools = window.workspace().tools;
  for (const ToolInfo& tool : tools.tools()) {
    QAction* action =
        addEdit(window, menu, {tool.id, tool.name, {tool.key}}, [&tools, id = tool.id] { tools.choose(id); });
    action->setToolTip("<b>" + action->toolTip().toHtmlEscaped() + "</b><br>" + tool.hint.toHtmlEscaped());
    action->setCheckable(true);
    const auto follow = [&tools, action] { action->setChecked(tools.current().id == action->objectName()); };
    QObject::connect(&tools, &ToolBox::toolChanged, action, follow);
    QObject::connect(action, &QAction::triggered, follow);
    follow();
  }
  menu.addSeparator();
  QMenu& classes = *menu.addMenu(Menus::tr("&Kind of Land"));
  for (const HexClass kind : kHexClasses) {
    const int index = static_cast<int>(kind);
    addEdit(window, classes, {QString("class%1").arg(index), classLabel(kind), {Qt::Key_1 + index}}, [&tools, kind] {
      tools.chooseClass(kind);
    })->setIcon(classIcon(kind));
  }
  const auto grow = [&tools](int step) {
    tools.changeSettings([step](ToolSettings& settings) { settings.size += step; });
  };
  // The brackets need AltGr on many keyboards.
  addEdit(window, menu, {"larger", Menus::tr("&Larger Brush"), {Qt::Key_BracketRight, Qt::Key_Period}},
          [grow] { grow(1); });
  addEdit(window, menu, {"smaller", Menus::tr("&Smaller Brush"), {Qt::Key_BracketLeft, Qt::Key_Comma}},
          [grow] { grow(-1); });
}

}  // namespace talweg::ui
