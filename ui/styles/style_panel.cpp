#include "ui/styles/style_panel.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QLabel>
#include <QListView>
#include <QScrollArea>

#include "core/io/text.h"
#include "core/style/style_file.h"
#include "ui/common/hex_classes.h"
#include "ui/common/messages.h"
#include "ui/common/paths.h"
#include "ui/common/units.h"
#include "ui/files/save_path.h"
#include "ui/styles/buttons.h"
#include "ui/styles/style_names.h"

namespace talweg::ui {
namespace {

constexpr int kThumbnailSide = 84;
constexpr int kMostCharactersShown = 1000;

QString escaped(const std::string& text) {
  return QString::fromStdString(printable(text, kMostCharactersShown)).toHtmlEscaped();
}

QString detailsOf(const Style& style, bool bundled) {
  QString rows;
  const auto addRow = [&rows](const QString& label, const QString& value) {
    if (!value.isEmpty()) rows += "<tr><td style='white-space:pre'>" + label + "  </td><td>" + value + "</td></tr>";
  };
  addRow(StylePanel::tr("Cell:"), lengthText(style.cell));
  for (const HexClass kind : kHexClasses)
    if (kind != HexClass::Lake) addRow(classLabel(kind) + ':', heightText(style.relief(kind).height));
  std::string sources;
  for (const std::string& source : style.sources) sources += (sources.empty() ? "" : ", ") + source;
  addRow(StylePanel::tr("Source:"), escaped(sources));
  addRow(StylePanel::tr("Credit:"), escaped(style.credit));
  return "<b>" + escaped(style.name) + "</b> · " + (bundled ? StylePanel::tr("bundled") : StylePanel::tr("yours")) +
         "<br>" + escaped(style.description) + "<table style='margin-top:6px'>" + rows + "</table>";
}

}  // namespace

StylePanel::StylePanel(Workspace& workspace) : workspace_(workspace), list_(new QListView), details_(plainLabel()) {
  list_->setObjectName("styleList");
  list_->setAccessibleName(tr("Styles"));
  list_->setModel(&workspace.styles);
  list_->setViewMode(QListView::IconMode);
  list_->setMovement(QListView::Static);
  list_->setResizeMode(QListView::Adjust);
  list_->setIconSize({kThumbnailSide, kThumbnailSide});
  list_->setGridSize({kThumbnailSide + 14, kThumbnailSide + fontMetrics().height() + 12});
  list_->setMinimumWidth(3 * list_->gridSize().width() + 24);
  details_->setObjectName("styleDetails");
  details_->setTextFormat(Qt::RichText);  // all that comes from a file is escaped
  details_->setTextInteractionFlags(Qt::TextSelectableByMouse);
  details_->setAlignment(Qt::AlignTop);
  auto* scroller = new QScrollArea;
  scroller->setAccessibleName(tr("About the style"));
  scroller->setFrameShape(QFrame::NoFrame);
  scroller->setWidgetResizable(true);
  scroller->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);  // a long credit must not widen the panel
  scroller->setWidget(details_);
  auto* column = new QVBoxLayout(this);
  column->addWidget(list_, 4);
  column->addWidget(scroller, 3);
  column->addLayout(makeButtons());

  connect(list_->selectionModel(), &QItemSelectionModel::currentChanged, this, [this](const QModelIndex& index) {
    if (index.isValid()) chosen_ = index.data(StyleCatalog::kNameRole).toString().toStdString();
    showChosen();
  });
  connect(list_, &QListView::doubleClicked, use_, &QPushButton::click);
  connect(&workspace.styles, &StyleCatalog::modelReset, this, [this] { select(chosen_); });
  select(workspace.document.project().style);
}

QLayout* StylePanel::makeButtons() {
  use_ = commandButton(tr("Use for This Map"), [this] { use(chosen_); });
  export_ = commandButton(tr("Export…"), [this] { exportChosen(); });
  rename_ = commandButton(tr("Rename…"), [this] { renameChosen(); });
  delete_ = commandButton(tr("Delete…"), [this] { deleteChosen(); });
  auto* grid = new QGridLayout;
  grid->addWidget(use_, 0, 0, 1, 2);
  grid->addWidget(rename_, 1, 0);
  grid->addWidget(delete_, 1, 1);
  grid->addWidget(commandButton(tr("Import…"), [this] { chooseAndImport(); }), 2, 0);
  grid->addWidget(export_, 2, 1);
  grid->addWidget(commandButton(tr("Train a Style…"), [this] { Q_EMIT trainingWanted(); }), 3, 0, 1, 2);
  return grid;
}

void StylePanel::select(const std::string& name) {
  const QModelIndex first = workspace_.styles.index(0);
  const QModelIndexList found =
      workspace_.styles.match(first, StyleCatalog::kNameRole, QString::fromStdString(name), 1, Qt::MatchFixedString);
  list_->setCurrentIndex(found.value(0, first));
  showChosen();
}

void StylePanel::showChosen() {
  const auto style = workspace_.styles.find(chosen_);
  const auto entry = findStyleEntry(chosen_);
  const bool present = style && entry;
  details_->setText(present ? detailsOf(*style, entry->bundled) : QString());
  use_->setEnabled(present);
  export_->setEnabled(present);
  for (QPushButton* button : {rename_, delete_}) button->setEnabled(present && !entry->bundled);
}

void StylePanel::use(const std::string& name) {
  workspace_.document.edit(tr("Change Style"), [&](Project& project) { project.style = name; });
}

bool StylePanel::attempt(const QString& failed, const std::function<void()>& work) {
  try {
    work();
    return true;
  } catch (...) {
    showFailure(this, failed, causeOf(std::current_exception()));
    return false;
  }
}

void StylePanel::chooseAndImport() {
  const std::filesystem::path file = toPath(QFileDialog::getOpenFileName(
      this, tr("Import a Style"), {}, tr("Styles") + " (*" + kStyleExtension + ");;" + tr("All files") + " (*)"));
  const QString failed = tr("The style could not be imported.");
  if (file.empty() || !attempt(failed, [&] { readStyle(file); })) return;
  QString name = fromPath(file.stem());
  if (!StyleNames::problemWith(name).isEmpty())
    name = StyleNames::ask(this, tr("Import"), tr("The style needs another name than its file's."),
                           QString::fromStdString(freeStyleName(name.toStdString())));
  if (name.isEmpty()) return;
  const auto overwrite = StyleNames::claim(this, name);
  if (!overwrite || !attempt(failed, [&] { importStyle(file, name.toStdString(), *overwrite); })) return;
  chosen_ = name.toStdString();
  workspace_.styles.refresh();
}

void StylePanel::exportChosen() {
  const std::string name = chosen_;
  const QString file = askSavePath(this, tr("Export a Style"), QString::fromStdString(name + kStyleExtension),
                                   tr("Styles"), {kStyleExtension});
  if (!file.isEmpty()) attempt(tr("The style could not be exported."), [&] { exportStyle(name, toPath(file)); });
}

void StylePanel::renameChosen() {
  const std::string old = chosen_;
  const QString typed =
      StyleNames::ask(this, tr("Rename"), tr("The open map follows. Other maps will still ask for the old name."),
                      QString::fromStdString(old));
  const std::string name = typed.toStdString();
  if (name.empty() || name == old) return;
  const auto overwrite = foldCase(name) == foldCase(old) ? Overwrite::No : StyleNames::claim(this, typed);
  if (!overwrite || !attempt(tr("The style could not be renamed."), [&] { renameStyle(old, name, *overwrite); }))
    return;
  if (usesStyle(workspace_.document.project(), old))
    workspace_.document.edit(tr("Follow a Renamed Style"), [&](Project& project) { followRename(project, old, name); });
  workspace_.tools.changeSettings([&](ToolSettings& settings) {
    if (settings.style == old) settings.style = name;
  });
  chosen_ = name;
  workspace_.styles.refresh();
}

void StylePanel::deleteChosen() {
  const std::string name = chosen_;
  QString question = tr("Delete the style “%1”? This cannot be undone.").arg(QString::fromStdString(name));
  if (usesStyle(workspace_.document.project(), name)) question += "\n\n" + tr("The open map uses it.");
  if (!confirm(this, question) || !attempt(tr("The style could not be deleted."), [&] { deleteStyle(name); })) return;
  workspace_.tools.changeSettings([&](ToolSettings& settings) {
    if (settings.style == name) settings.style.clear();
  });
  workspace_.styles.refresh();
}

}  // namespace talweg::ui
