#include "ui/methods/method_commands.h"

#include "core/geo/region.h"
#include "core/io/locations.h"
#include "core/terrain/trace.h"
#include "ui/common/long_task.h"
#include "ui/common/messages.h"
#include "ui/methods/methods_dialog.h"
#include "ui/window/menus.h"

namespace talweg::ui {
namespace {

struct MethodCommands {
  Q_DECLARE_TR_FUNCTIONS(MethodCommands)
};

std::string titleOf(const methods::Order& order) {
  return std::string(methods::nameOf(order.model->design.method)) + "-" + std::to_string(order.project.seed);
}

/// The land is kept as a region, so that a project of it opens again whatever becomes of the model.
void openAsRegion(MainWindow& window, const MethodLand& land) {
  const Field& heights = land.terrain.heights;
  const std::string checksum = checksumOf({{"heights", Tensor{{}, {heights.begin(), heights.end()}}}});
  const std::filesystem::path folder = userDataFolder() / "generated" / checksum / titleOf(land.order);
  const auto keep = [&](const Progress& progress) {
    std::filesystem::create_directories(folder.parent_path());
    saveRegion({land.terrain, {Mask(heights.width(), heights.height(), 1)}}, folder, progress);
  };
  if (runLongTask(&window, {MethodCommands::tr("Keeping the land…"), MethodCommands::tr("The land could not be kept.")},
                  keep))
    window.openRegion(folder);
}

void startMap(MainWindow& window, const MethodLand& land, MethodUse use) {
  const methods::Order& order = land.order;
  Project project;
  const auto traceLand = [&](const Progress& progress) {
    if (use == MethodUse::Layout) {
      project = methods::layoutFrom(land.terrain, order, progress);
      return;
    }
    project = trace(land.terrain, *order.styles.at(order.project.style), paintableTrace(land.terrain), progress);
    project.style = order.project.style;
  };
  if (runLongTask(
          &window,
          {MethodCommands::tr("Tracing the land into hexes…"), MethodCommands::tr("The land could not be traced.")},
          traceLand))
    window.files().startWith(std::move(project), QString::fromStdString(titleOf(order)));
}

void offerMethods(MainWindow& window, MethodsDialog::Kind kind) {
  Workspace& workspace = window.workspace();
  Project project = workspace.document.project();
  if (kind == MethodsDialog::Kind::Surprise)
    project = {.style = workspace.styles.find(project.style) ? project.style : kDefaultStyle};
  if (const auto missing = workspace.styles.missing(project); !missing.empty())
    return showFailure(&window, MethodCommands::tr("The methods need the map's styles."),
                       workspace.styles.problemWith(missing.front()));
  MethodsDialog dialog(&window, kind, project, workspace.styles.available(project), workspace.training.backend());
  if (dialog.exec() != QDialog::Accepted) return;
  if (dialog.use() == MethodUse::Open)
    openAsRegion(window, *dialog.land());
  else
    startMap(window, *dialog.land(), dialog.use());
}

}  // namespace

void addMethodCommands(MainWindow& window, QMenu& menu) {
  menu.addSeparator();
  QAction* compare = addCommand(menu, {"compareMethods", MethodCommands::tr("&Compare the Methods…")},
                                [&window] { offerMethods(window, MethodsDialog::Kind::Compare); });
  addCommand(menu, {"surprise", MethodCommands::tr("&Surprise Me…")},
             [&window] { offerMethods(window, MethodsDialog::Kind::Surprise); });
  const Document& document = window.workspace().document;
  const auto follow = [compare, &document] { compare->setEnabled(!document.isRegion()); };
  QObject::connect(&document, &Document::changed, compare, follow);
  follow();
}

}  // namespace talweg::ui
