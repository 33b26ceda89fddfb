#include <QDockWidget>
#include <QLabel>
#include <QSlider>
#include <QToolButton>

#include "ui/application/palettes.h"
#include "ui/application/translation.h"
#include "ui/common/icons.h"
#include "ui/common/settings.h"
#include "ui/files/exports.h"
#include "ui/window/menus.h"

namespace talweg::ui {
namespace {

void addMapCommands(MainWindow& window, QMenu& menu) {
  MapViews& views = window.views();
  views.mapBar().addActions(
      {addCommand(menu,
                  {"zoom-in", Menus::tr("Zoom &In"), standardKeys(QKeySequence::ZoomIn) << (Qt::CTRL | Qt::Key_Equal)},
                  [&] { views.flatMap().zoom(1.4); }),
       addCommand(menu, {"zoom-out", Menus::tr("Zoom &Out"), standardKeys(QKeySequence::ZoomOut)},
                  [&] { views.flatMap().zoom(1 / 1.4); }),
       addCommand(menu, {"fit", Menus::tr("&Whole Map"), {Qt::CTRL | Qt::Key_0}}, [&] { views.flatMap().fit(); })});
  views.mapBar().addSeparator();
  const auto addLayer = [&](const Command& command, bool CanvasLayers::*layer) {
    QAction* action = addSwitch(menu, command, true, [&canvas = views.canvas(), layer](bool on) {
      CanvasLayers layers = canvas.layers();
      layers.*layer = on;
      canvas.setLayers(layers);
    });
    views.mapBar().addAction(window.editingActions().addAction(action));
  };
  addLayer({"relief", Menus::tr("&Relief"), {Qt::CTRL | Qt::Key_L}}, &CanvasLayers::relief);
  addLayer({"grid", Menus::tr("&Grid"), {Qt::CTRL | Qt::Key_G}}, &CanvasLayers::grid);
  addLayer({"symbols", Menus::tr("S&ymbols")}, &CanvasLayers::symbols);
}

QList<QAction*> addCameras(MainWindow& window, QMenu& menu) {
  auto* group = new QActionGroup(&menu);
  Viewport& viewport = window.views().viewport();
  const auto add = [&](const Command& command, render::CameraMode mode) {
    QAction* action = group->addAction(addCommand(menu, command, [&viewport, mode] {
      viewport.setCameraMode(mode);
      viewport.setFocus();
    }));
    action->setCheckable(true);
    action->setChecked(mode == viewport.cameraMode());
  };
  add({"orbit", Menus::tr("Or&bit"), {Qt::Key_F5}}, render::CameraMode::Orbit);
  add({"fly", Menus::tr("&Fly"), {Qt::Key_F6}}, render::CameraMode::Fly);
  add({"walk", Menus::tr("Wal&k"), {Qt::Key_F7}}, render::CameraMode::Walk);
  return group->actions();
}

QMenu* addOverlays(Viewport& viewport, QMenu& parent) {
  QMenu* menu = parent.addMenu(Menus::tr("O&verlays"));
  const auto add = [&](const Command& command, bool render::Overlays::*overlay) {
    addSwitch(*menu, command, false, [&viewport, overlay](bool on) {
      render::Overlays overlays = viewport.overlays();
      overlays.*overlay = on;
      viewport.setOverlays(overlays);
    });
  };
  add({"wireframe", Menus::tr("&Wireframe")}, &render::Overlays::wireframe);
  add({"contours", Menus::tr("&Contours")}, &render::Overlays::contours);
  add({"slope", Menus::tr("&Slope")}, &render::Overlays::slope);
  return menu;
}

/// A slider in quarters, and its value.
QList<QAction*> addExaggeration(Viewport& viewport, QToolBar& bar) {
  auto* slider = new QSlider(Qt::Horizontal);
  slider->setObjectName("exaggeration");
  slider->setAccessibleName(Menus::tr("Vertical exaggeration"));
  slider->setToolTip(Menus::tr("Vertical exaggeration. It changes only the view, never the export."));
  slider->setRange(qRound(4 * render::kMinExaggeration), qRound(4 * render::kMaxExaggeration));
  slider->setPageStep(2);
  slider->setFixedWidth(90);
  auto* label = new QLabel;
  label->setFixedWidth(label->fontMetrics().horizontalAdvance("↕ 0.00×") + 10);
  label->setIndent(4);
  const auto set = [&viewport, label](int quarters) {
    viewport.setExaggeration(quarters / 4.0);
    label->setText("↕ " + QLocale().toString(quarters / 4.0) + "×");
  };
  slider->setValue(Settings().value("view/exaggeration", qRound(4 * render::kDefaultExaggeration)).toInt());
  set(slider->value());
  QObject::connect(slider, &QSlider::valueChanged, label, [set](int quarters) {
    Settings().setValue("view/exaggeration", quarters);
    set(quarters);
  });
  return {bar.addWidget(label), bar.addWidget(slider)};
}

void addViewportCommands(MainWindow& window, QMenu& menu) {
  MapViews& views = window.views();
  Viewport& viewport = views.viewport();
  QToolBar& bar = views.viewportBar();
  QList<QAction*> needOpenGl = addCameras(window, menu);
  bar.addActions(needOpenGl);
  bar.addSeparator();
  bar.addAction(
      addCommand(menu, {"home", Menus::tr("Reset the &Camera"), {Qt::Key_F8}}, [&] { viewport.resetView(); }));
  QAction* paint =
      addSwitch(menu, {"paintIn3d", Menus::tr("Paint in &3D")}, true, [&](bool on) { views.setPaintingIn3d(on); });
  paint->setIcon(icon("brush"));
  paint->setToolTip(Menus::tr("Paint in 3D. When this is off, the left button turns the view."));
  bar.addAction(window.editingActions().addAction(paint));
  bar.addSeparator();
  needOpenGl << addExaggeration(viewport, bar);
  bar.addSeparator();
  needOpenGl << addOverlays(viewport, menu)->menuAction();
  bar.addAction(needOpenGl.back());
  static_cast<QToolButton*>(bar.widgetForAction(needOpenGl.back()))->setPopupMode(QToolButton::InstantPopup);
  bar.addAction(addCommand(menu, {"camera", Menus::tr("Save a &Screenshot…"), {Qt::Key_F12}}, [&] {
    saveScreenshot(window, viewport.screenshot(), window.workspace().document.title(), window.notices());
  }));

  const auto follow = [&viewport, needOpenGl] {
    for (QAction* action : needOpenGl) action->setEnabled(viewport.is3d());
  };
  QObject::connect(&viewport, &Viewport::openGlFailed, &menu, follow);
  follow();
}

void addPanelCommands(MainWindow& window, QMenu& parent) {
  QMenu& menu = *parent.addMenu(Menus::tr("&Panels"));
  for (const auto* dock : window.findChildren<QDockWidget*>()) menu.addAction(dock->toggleViewAction());
  menu.addAction(window.findChild<QToolBar*>("toolBar")->toggleViewAction());
  menu.addSeparator();
  addCommand(menu, {"resetLayout", Menus::tr("&Reset the Layout")}, [&] { window.resetLayout(); });
  addCommand(parent, {"fullScreen", Menus::tr("F&ull Screen"), {Qt::Key_F11}},
             [&] { window.setWindowState(window.windowState() ^ Qt::WindowFullScreen); });
}

/// A menu of values for one setting; the empty one follows the desktop.
void addChoices(QMenu& menu, const QString& key, const std::vector<std::pair<QString, QString>>& choices,
                const std::function<void(const QString&)>& apply) {
  auto* group = new QActionGroup(&menu);
  for (const auto& choice : choices) {
    const QString value = choice.first;
    QAction* action = group->addAction(addCommand(menu, {key + ':' + value, choice.second}, [key, value, apply] {
      Settings().setValue(key, value);
      apply(value);
    }));
    action->setCheckable(true);
    action->setChecked(Settings().value(key).toString() == value);
  }
}

void addPreferences(MainWindow& window, QMenu& menu) {
  const QString desktop = Menus::tr("As the &Desktop");
  addChoices(*menu.addMenu(Menus::tr("&Appearance")), "palette",
             {{"", desktop}, {"light", Menus::tr("&Light")}, {"dark", Menus::tr("D&ark")}}, usePalette);
  std::vector<std::pair<QString, QString>> languages{{"", desktop}};
  for (const QString& code : languageCodes())
    languages.emplace_back(code,
                           code == "en" ? languageName(code) : Menus::tr("%1 (machine-made)").arg(languageName(code)));
  addChoices(*menu.addMenu(icon("globe"), Menus::tr("&Language")), "language", languages,
             [&window](const QString& /*code*/) { Q_EMIT window.languageChosen(); });
}

}  // namespace

void fillViewMenu(MainWindow& window, QMenu& menu) {
  addMapCommands(window, menu);
  menu.addSeparator();
  addViewportCommands(window, menu);
  menu.addSeparator();
  addPanelCommands(window, menu);
  addPreferences(window, menu);
}

}  // namespace talweg::ui
