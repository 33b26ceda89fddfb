#include "ui/styles/styles_menu.h"

#include <QDockWidget>

#include "ui/methods/method_commands.h"
#include "ui/styles/style_names.h"
#include "ui/styles/style_panel.h"
#include "ui/styles/training_dialog.h"
#include "ui/window/menus.h"

namespace talweg::ui {
namespace {

struct StylesMenu {
  Q_DECLARE_TR_FUNCTIONS(StylesMenu)
};

TrainingDialog& showTraining(MainWindow& window) {
  auto* dialog = window.findChild<TrainingDialog*>();
  if (dialog == nullptr) dialog = new TrainingDialog(&window, window.workspace().training, window.workspace().styles);
  dialog->show();
  dialog->raise();
  dialog->activateWindow();
  return *dialog;
}

void offerTraining(MainWindow& window) {
  TrainingDialog& dialog = showTraining(window);
  if (const RegionOnShow* region = window.workspace().region.get()) dialog.form().addSource(region->file);
}

std::vector<int> interruptedIn(const TrainingQueue& queue) {
  std::vector<int> indices;
  for (int index = 0; index < std::ssize(queue.trainings()); ++index)
    if (queue.trainings()[index].state == Training::State::Interrupted) indices.push_back(index);
  return indices;
}

void postInterrupted(MainWindow& window) {
  TrainingQueue& queue = window.workspace().training;
  QStringList names;
  for (const int index : interruptedIn(queue)) names << QString::fromStdString(queue.trainings()[index].job.name);
  const auto resume = [&window, &queue] {
    showTraining(window);
    for (const int index : interruptedIn(queue)) queue.resume(index);
  };
  const auto discard = [&window, &queue] {
    if (!confirm(&window, StylesMenu::tr("Throw away the interrupted training?"))) return;
    for (const int index : interruptedIn(queue)) queue.cancel(index);
  };
  window.notices().post(
      "interrupted",
      names.isEmpty() ? QString() : StylesMenu::tr("Training was interrupted: %1.").arg(names.join(", ")),
      {{StylesMenu::tr("Resume Training"), resume}, {StylesMenu::tr("Discard"), discard}});
}

void postEnd(MainWindow& window, StylePanel& panel, const Training& training) {
  const QString name = QString::fromStdString(training.job.name);
  if (training.state == Training::State::Failed) {
    const QString failure = training.job.method ? StylesMenu::tr("The method %1 could not be trained.")
                                                : StylesMenu::tr("The style “%1” could not be trained.");
    window.notices().post("trainingFailure", failure.arg(name) + '\n' + training.problem);
    return;
  }
  if (training.job.method) {
    window.notices().post("training", StylesMenu::tr("Your model of %1 is ready, and is used from now on.").arg(name));
    return;
  }
  panel.select(training.job.name);
  const auto use = [&window, &panel, style = training.job.name] {
    if (window.workspace().waitingMap && !window.files().closeRegion()) return;
    if (window.workspace().styles.find(style)) panel.use(style);  // it may have been renamed since
    window.notices().withdraw("training");
  };
  window.notices().post("training", StylesMenu::tr("The style “%1” is ready.").arg(name),
                        {{StylesMenu::tr("Use It"), use}});
}

}  // namespace

void fillStylesMenu(MainWindow& window, QMenu& menu) {
  auto* panel = new StylePanel(window.workspace());
  QDockWidget* dock = window.addPanel("stylePanel", StylesMenu::tr("Styles"), panel, Qt::RightDockWidgetArea);
  dock->hide();
  const auto browse = [dock] {
    dock->show();
    dock->raise();
  };
  addCommand(menu, {"browseStyles", StylesMenu::tr("&Browse the Styles"), {Qt::CTRL | Qt::Key_B}}, browse);
  addCommand(menu, {"importStyle", StylesMenu::tr("&Import a Style…")}, [browse, panel] {
    browse();
    panel->chooseAndImport();
  });
  addCommand(menu, {"train", StylesMenu::tr("&Train a Style or a Method…"), {Qt::CTRL | Qt::Key_T}},
             [&window] { offerTraining(window); });
  addMethodCommands(window, menu);
  QObject::connect(panel, &StylePanel::trainingWanted, panel, [&window] { offerTraining(window); });

  const TrainingQueue& queue = window.workspace().training;
  QObject::connect(&queue, &TrainingQueue::ended, panel,
                   [&window, &queue, panel](int index) { postEnd(window, *panel, queue.trainings()[index]); });
  QObject::connect(&queue, &TrainingQueue::changed, panel, [&window, &queue, shown = interruptedIn(queue)]() mutable {
    if (std::exchange(shown, interruptedIn(queue)) != interruptedIn(queue)) postInterrupted(window);
  });
  postInterrupted(window);
}

}  // namespace talweg::ui
