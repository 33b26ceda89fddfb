#include "ui/window/notices.h"

#include "ui/common/settings.h"
#include "ui/common/units.h"
#include "ui/files/exports.h"

namespace talweg::ui {
namespace {

struct Notices {
  Q_DECLARE_TR_FUNCTIONS(Notices)
};

QString listOf(const std::vector<std::string>& items, const QString& separator = ", ") {
  QStringList list;
  for (const std::string& item : items) list << QString::fromStdString(item);
  return list.join(separator);
}

QString withCause(const QString& what, const QString& cause) {
  return cause.isEmpty() ? cause : what + '\n' + cause;
}

void postWelcome(NoticeBar& bar) {
  if (Settings().value("welcomed").toBool()) return;
  bar.post("welcome",
           Notices::tr("Pick a kind of land on the left, and drag on the map: the 3D view follows. Drag with "
                       "the right button to turn it. When you like your island, click Export."));
  QObject::connect(&bar, &NoticeBar::withdrawn, [](const QString& topic) {
    if (topic == "welcome") Settings().setValue("welcomed", true);
  });
}

void replaceMissingStyles(Workspace& workspace) {
  workspace.document.edit(Notices::tr("Replace Missing Styles"), [&](Project& project) {
    if (!workspace.styles.find(project.style)) project.style = project.region.empty() ? kDefaultStyle : "";
    for (Hex& hex : project.sketch.hexes)
      if (!hex.style.empty() && !workspace.styles.find(hex.style)) hex.style.clear();
  });
}

void postLandProblem(Workspace& workspace, NoticeBar& bar) {
  const QString& failure = workspace.terrain.failure();
  const auto missing =
      failure.isEmpty() ? std::vector<std::string>() : workspace.styles.missing(workspace.document.project());
  if (missing.empty()) {
    bar.post("land", withCause(Notices::tr("The land could not be made."), failure));
    return;
  }
  bar.post("land",
           withCause(Notices::tr("This map needs a style that is missing: %1. The map has been left as it is.")
                         .arg(listOf(missing)),
                     failure),
           {{Notices::tr("Look Again"), [&workspace] { workspace.styles.refresh(); }},
            {Notices::tr("Use the Default Style"), [&workspace] { replaceMissingStyles(workspace); }}},
           NoticeBar::Closing::ByWithdrawal);
}

void postOriginChanges(const Workspace& workspace, NoticeBar& bar) {
  const Project& project = workspace.document.project();
  const OriginChanges changes = originChanges(project, workspace.styles.available(project));
  QStringList sentences;
  if (!changes.styles.empty())
    sentences << Notices::tr("A style has changed since this map was saved: %1.").arg(listOf(changes.styles));
  if (changes.generator) sentences << Notices::tr("This map was saved with another version of the generator.");
  if (!sentences.isEmpty()) sentences << Notices::tr("Its land may differ from what you saw or exported then.");
  bar.post("origin", sentences.join(' '));
}

void postRegion(MainWindow& window) {
  NoticeBar& bar = window.notices();
  OpenRegion& region = window.workspace().region;
  for (const char* topic : {"source", "export", "region"}) bar.withdraw(topic);
  if (!window.workspace().document.isRegion()) return;
  bar.withdraw("welcome");
  std::vector<NoticeButton> buttons;
  QString text;
  if (const RegionOnShow* shown = region.get()) {
    const Terrain& place = *shown->place;
    const float summit = *std::max_element(place.heights.begin(), place.heights.end());
    const QString facts = Notices::tr("%1: %2, with its summit at %3.")
                              .arg(fromPath(shown->file.filename()), extentText(place.extent()), heightText(summit));
    text = (facts + '\n' + listOf(place.credits, " · ")).trimmed();
    buttons = {{Notices::tr("Trace into Hexes"), [&window] { window.files().traceRegion(); }}};
    bar.post("source", listOf(shown->warnings, "\n"));
  } else {
    text = withCause(Notices::tr("This project's region cannot be opened. The project has been left as it is."),
                     region.failure());
    buttons = {{Notices::tr("Locate…"), [&window] { window.files().locateRegion(); }},
               {Notices::tr("Look Again"), [&region] { region.reload(); }}};
  }
  if (window.workspace().waitingMap)
    buttons.push_back({Notices::tr("Back to My Map"), [&window] { window.files().closeRegion(); }});
  bar.post("region", text, buttons, NoticeBar::Closing::ByWithdrawal);
}

}  // namespace

void watchForNotices(MainWindow& window) {
  Workspace& workspace = window.workspace();
  NoticeBar& bar = window.notices();
  const auto watch = [&bar](const auto& sender, auto signal, const auto& post) {
    QObject::connect(&sender, signal, &bar, post);
    post();
  };
  postWelcome(bar);
  announceExports(workspace.exporting, bar);
  watch(workspace.terrain, &LiveTerrain::statusChanged, [&] { postLandProblem(workspace, bar); });
  watch(workspace.region, &OpenRegion::changed, [&window] { postRegion(window); });
  watch(workspace.reference, &ReferenceImage::changed, [&] {
    bar.post("reference",
             withCause(Notices::tr("The reference picture cannot be shown."), workspace.reference.failure()));
  });
  QObject::connect(&workspace.styles, &StyleCatalog::modelReset, &bar, [&] { postOriginChanges(workspace, bar); });
  QObject::connect(&workspace.document, &Document::replaced, &bar, [&] {
    bar.withdraw("export");
    postOriginChanges(workspace, bar);
  });
  QObject::connect(&workspace.autosave, &Autosave::attempted, &bar, [&bar](const QString& cause) {
    bar.post("autosave", withCause(Notices::tr("Autosave is not working, so save often."), cause));
  });
}

}  // namespace talweg::ui
