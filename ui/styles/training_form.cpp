#include "ui/styles/training_form.h"

#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>

#include "ui/common/messages.h"
#include "ui/common/paths.h"
#include "ui/styles/buttons.h"
#include "ui/styles/style_names.h"

namespace talweg::ui {

TrainingForm::TrainingForm(TrainingQueue& queue, const StyleCatalog& styles)
    : queue_(queue),
      styles_(styles),
      sources_(new QListWidget),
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
  minutes_->setValue(5);
  minutes_->setToolTip(tr("The longest time to learn for. It stops sooner if it no longer improves."));
  auto* form = new QFormLayout(this);
  form->setContentsMargins({});
  form->addRow(new QLabel(sources_->accessibleName()));
  form->addRow(sources_);
  form->addRow(makeSourceButtons());
  form->addRow(tr("Name:"), name_);
  form->addRow(tr("Description:"), description_);
  form->addRow(tr("Minutes:"), minutes_);
  advice_->setMinimumHeight(3 * fontMetrics().lineSpacing());  // so that nothing jumps as it changes
  auto* last = new QHBoxLayout;
  last->addWidget(advice_, 1);
  last->addWidget(start_);
  form->addRow(last);
  connect(name_, &QLineEdit::textChanged, this, &TrainingForm::check);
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
                                          : StyleNames::problemWith(name_->text().trimmed()));
  start_->setEnabled(advice_->text().isEmpty());
}

void TrainingForm::start() {
  const QString name = name_->text().trimmed();
  if (!StyleNames::claim(this, name)) return;
  minutes_->interpretText();
  TrainingJob job{name.toStdString(), description_->text().trimmed().toStdString(), {}, 60 * minutes_->value()};
  for (int row = 0; row < sources_->count(); ++row)
    job.sources.push_back(toPath(sources_->item(row)->data(Qt::UserRole).toString()));
  if (const auto replaced = styles_.find(job.name)) job.replaces = replaced->checksum;
  queue_.add(std::move(job));
  sources_->clear();
  description_->clear();
  name_->clear();
  Q_EMIT started();
}

}  // namespace talweg::ui
