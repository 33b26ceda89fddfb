#include "ui/styles/training_form.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>

#include "core/methods/catalogue.h"
#include "core/methods/learning/train.h"
#include "ui/common/messages.h"
#include "ui/common/paths.h"
#include "ui/styles/buttons.h"
#include "ui/styles/style_names.h"

namespace talweg::ui {

TrainingForm::TrainingForm(TrainingQueue& queue, const StyleCatalog& styles)
    : queue_(queue),
      styles_(styles),
      form_(new QFormLayout(this)),
      sources_(new QListWidget),
      method_(new QComboBox),
      preset_(new QComboBox),
      depth_(new QSpinBox),
      name_(new QLineEdit),
      description_(new QLineEdit),
      minutes_(new QDoubleSpinBox),
      advice_(plainLabel()),
      start_(commandButton(tr("Start"), [this] { start(); })) {
  sources_->setObjectName("sources");
  sources_->setAccessibleName(tr("Learn from:"));
  sources_->setSelectionMode(QListWidget::ExtendedSelection);
  sources_->setMaximumHeight(90);
  name_->setObjectName("styleName");
  description_->setObjectName("description");
  minutes_->setObjectName("minutes");
  minutes_->setDecimals(1);
  minutes_->setRange(0.1, 1440);
  minutes_->setToolTip(tr("The longest time to learn for. It stops sooner if it no longer improves."));
  form_->setContentsMargins({});
  form_->addRow(new QLabel(sources_->accessibleName()));
  form_->addRow(sources_);
  form_->addRow(makeSourceButtons());
  addMethodRows();
  form_->addRow(tr("Name:"), name_);
  form_->addRow(tr("Description:"), description_);
  form_->addRow(tr("Minutes:"), minutes_);
  advice_->setMinimumHeight(3 * fontMetrics().lineSpacing());  // so that nothing jumps as it changes
  auto* last = new QHBoxLayout;
  last->addWidget(advice_, 1);
  last->addWidget(start_);
  form_->addRow(last);
  connect(name_, &QLineEdit::textChanged, this, &TrainingForm::check);
  followMethod();
}

void TrainingForm::addMethodRows() {
  method_->setObjectName("method");
  method_->addItem(tr("A Talweg style"));
  for (const methods::Method method : methods::kMethods) method_->addItem(methods::nameOf(method));
  preset_->setObjectName("preset");
  preset_->addItems({tr("Small: minutes on a laptop"), tr("Paper: hours on a GPU")});
  depth_->setObjectName("depth");
  depth_->setRange(methods::kLeastDepth, methods::kMostDepth);
  depth_->setValue(methods::settled({}).depth);
  depth_->setToolTip(tr("A deeper network makes larger forms, and learns more slowly."));
  form_->addRow(tr("Train:"), method_);
  form_->addRow(tr("Preset:"), preset_);
  form_->addRow(tr("Depth:"), depth_);
  connect(method_, &QComboBox::currentIndexChanged, this, &TrainingForm::followMethod);
}

std::optional<methods::Design> TrainingForm::design() const {
  if (method_->currentIndex() == 0) return {};
  const methods::Method method = methods::kMethods.at(method_->currentIndex() - 1);
  return methods::Design{method, static_cast<methods::Preset>(preset_->currentIndex()),
                         methods::hasDepth(method) ? depth_->value() : 0};
}

void TrainingForm::followMethod() {
  const auto chosen = design();
  form_->setRowVisible(preset_, chosen.has_value());
  form_->setRowVisible(depth_, chosen && methods::hasDepth(chosen->method));
  form_->setRowVisible(name_, !chosen);
  minutes_->setValue(chosen ? methods::kSmallPresetSeconds / 60 : 5);
  check();
}

QLayout* TrainingForm::makeSourceButtons() {
  auto* row = new QHBoxLayout;
  row->addWidget(commandButton(tr("Add Files…"), [this] {
    for (const QString& file : QFileDialog::getOpenFileNames(this, tr("Choose Elevation Files")))
      addSource(toPath(file));
  }));
  row->addWidget(commandButton(tr("Add a Region…"), [this] {
    const QString folder = QFileDialog::getExistingDirectory(this, tr("Choose a Region's Folder"));
    if (!folder.isEmpty()) addSource(toPath(folder));
  }));
  row->addWidget(commandButton(tr("Remove"), [this] {
    qDeleteAll(sources_->selectedItems());
    check();
  }));
  return row;
}

void TrainingForm::addSource(std::filesystem::path source) {
  source = std::filesystem::absolute(source);
  if (source.filename() == "region.json") source = source.parent_path();  // the folder has the place's name
  for (int row = 0; row < sources_->count(); ++row)
    if (sources_->item(row)->data(Qt::UserRole) == fromPath(source)) return;
  auto* item = new QListWidgetItem(fromPath(source.filename()), sources_);
  item->setData(Qt::UserRole, fromPath(source));
  item->setToolTip(plainTip(fromPath(source)));
  if (name_->text().isEmpty()) name_->setText(item->text().section('.', 0, 0));
  check();
}

void TrainingForm::check() {
  advice_->setText(sources_->count() == 0 ? tr("Add a region or elevation files.")
                   : design()             ? QString()
                                          : StyleNames::problemWith(name_->text().trimmed()));
  start_->setEnabled(advice_->text().isEmpty());
}

void TrainingForm::start() {
  const auto chosen = design();
  const QString name = chosen ? method_->currentText() : name_->text().trimmed();
  if (!chosen && !StyleNames::claim(this, name)) return;
  if (chosen && QFileInfo::exists(fromPath(methods::userModelPath(chosen->method))) &&
      !confirm(this, tr("Replace your model of %1 when this training ends?").arg(name)))
    return;
  minutes_->interpretText();
  TrainingJob job{name.toStdString(), description_->text().trimmed().toStdString(), {}, 60 * minutes_->value()};
  for (int row = 0; row < sources_->count(); ++row)
    job.sources.push_back(toPath(sources_->item(row)->data(Qt::UserRole).toString()));
  job.method = chosen;
  if (const auto replaced = chosen ? nullptr : styles_.find(job.name)) job.replaces = replaced->checksum;
  queue_.add(std::move(job));
  sources_->clear();
  description_->clear();
  name_->clear();
  Q_EMIT started();
}

}  // namespace talweg::ui
