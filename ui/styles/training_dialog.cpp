#include "ui/styles/training_dialog.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QProgressBar>
#include <QTreeWidget>

#include "ui/common/messages.h"
#include "ui/styles/buttons.h"
#include "ui/styles/loss_plot.h"
#include "ui/styles/style_names.h"

namespace talweg::ui {
namespace {

constexpr int kHillshadeSide = 256;

QString stateText(const Training& training) {
  switch (training.state) {
    case Training::State::Interrupted:
      return TrainingDialog::tr("Interrupted");
    case Training::State::Waiting:
      return TrainingDialog::tr("Waiting");
    case Training::State::Paused:
      return TrainingDialog::tr("Paused");
    case Training::State::Cancelled:
      return TrainingDialog::tr("Cancelled");
    case Training::State::Failed:
      return TrainingDialog::tr("Failed");
    case Training::State::Finished:
      return TrainingDialog::tr("Finished");
    case Training::State::Running:
      break;
  }
  if (!training.done) return TrainingDialog::tr("Reading the land…");
  return TrainingDialog::tr("About %1 left").arg(clockText((1 - *training.done) * training.job.seconds));
}

QLabel* hillshadeLabel(const QString& name) {
  auto* label = new QLabel;
  label->setObjectName(name);
  label->setFixedSize(kHillshadeSide, kHillshadeSide);
  label->setScaledContents(true);
  label->setBackgroundRole(QPalette::Base);
  label->setAutoFillBackground(true);
  return label;
}

}  // namespace

TrainingDialog::TrainingDialog(QWidget* parent, TrainingQueue& queue, const StyleCatalog& styles)
    : QDialog(parent),
      queue_(queue),
      form_(new TrainingForm(queue, styles)),
      list_(new QTreeWidget),
      real_(hillshadeLabel("real")),
      made_(hillshadeLabel("made")),
      plot_(new LossPlot),
      bar_(new QProgressBar),
      status_(plainLabel()),
      pause_(commandButton(tr("Pause"), [this] { queue_.pause(chosen()); })),
      resume_(commandButton(tr("Resume"), [this] { queue_.resume(chosen()); })),
      cancel_(commandButton(tr("Cancel Training"), [this] { cancelChosen(); })) {
  setWindowTitle(tr("Train a Style or a Method"));
  list_->setObjectName("queue");
  list_->setAccessibleName(tr("Queue"));
  list_->setHeaderLabels({tr("Queue"), tr("State")});
  list_->setRootIsDecorated(false);
  list_->header()->setSectionResizeMode(QHeaderView::Stretch);
  status_->setObjectName("trainingStatus");
  auto* left = new QVBoxLayout;
  left->addWidget(form_);
  left->addWidget(list_, 1);
  auto* columns = new QHBoxLayout(this);
  columns->addLayout(left, 1);
  columns->addSpacing(12);
  columns->addLayout(makeWatchColumn());

  connect(&queue, &TrainingQueue::changed, this, &TrainingDialog::follow);
  connect(list_, &QTreeWidget::currentItemChanged, this, &TrainingDialog::showChosen);
  // The view moves to the new one, unless it shows work that goes on.
  connect(form_, &TrainingForm::started, this, [this] {
    if (const auto state = queue_.trainings()[chosen()].state;
        state != Training::State::Running && state != Training::State::Paused)
      list_->setCurrentItem(list_->topLevelItem(list_->topLevelItemCount() - 1));
  });
  for (int index = 0; index < std::ssize(queue.trainings()); ++index) follow(index);
  showChosen();
}

QLayout* TrainingDialog::makeWatchColumn() {
  auto* pictures = new QGridLayout;
  pictures->addWidget(new QLabel(tr("Real")), 0, 0, Qt::AlignHCenter);
  pictures->addWidget(new QLabel(tr("Generated")), 0, 1, Qt::AlignHCenter);
  pictures->addWidget(real_, 1, 0);
  pictures->addWidget(made_, 1, 1);
  auto* buttons = new QHBoxLayout;
  for (QPushButton* button : {pause_, resume_, cancel_}) buttons->addWidget(button);
  buttons->addStretch();
  buttons->addWidget(commandButton(tr("Close"), [this] { close(); }));
  auto* column = new QVBoxLayout;
  column->addLayout(pictures);
  column->addWidget(plot_, 1);
  column->addWidget(bar_);
  column->addWidget(status_);
  column->addLayout(buttons);
  return column;
}

int TrainingDialog::chosen() const {
  return list_->currentIndex().row();
}

void TrainingDialog::follow(int index) {
  if (index == list_->topLevelItemCount()) list_->addTopLevelItem(new QTreeWidgetItem);
  const Training& training = queue_.trainings()[index];
  QTreeWidgetItem* item = list_->topLevelItem(index);
  item->setText(0, QString::fromStdString(training.job.name));
  item->setText(1, stateText(training));
  const bool beginning = training.state == Training::State::Running && item->data(0, Qt::UserRole).isNull();
  if (beginning) item->setData(0, Qt::UserRole, true);
  if (chosen() < 0 || (beginning && !queue_.trainings()[chosen()].canCancel())) list_->setCurrentItem(item);
  if (index == chosen()) showChosen();
}

void TrainingDialog::showChosen() {
  static const Training kNone{.state = Training::State::Cancelled};
  const Training& training = chosen() < 0 ? kNone : queue_.trainings()[chosen()];
  const bool running = training.state == Training::State::Running;
  real_->setPixmap(QPixmap::fromImage(training.real));
  made_->setPixmap(QPixmap::fromImage(training.made));
  plot_->setAccessibleName(training.job.method ? tr("Training loss (a GAN's need not fall)")
                                               : LossPlot::heldOutTitle());
  plot_->setLosses(training.losses, training.job.seconds);
  bar_->setMaximum(running && !training.done ? 0 : 100);
  bar_->setValue(training.state == Training::State::Finished ? 100 : qRound(100 * training.done.value_or(0)));
  if (chosen() < 0)
    status_->setText(tr("You can go on with your map while a style is trained."));
  else
    status_->setText(training.state == Training::State::Failed ? training.problem : stateText(training));
  pause_->setEnabled(running);
  resume_->setEnabled(training.canResume());
  cancel_->setEnabled(training.canCancel());
}

void TrainingDialog::cancelChosen() {
  const int index = chosen();
  const Training& training = queue_.trainings()[index];
  const bool hasLearned = training.done || hasCheckpoint(training.folder);
  if (!hasLearned ||
      confirm(this, tr("Throw away what “%1” has learned?").arg(QString::fromStdString(training.job.name))))
    queue_.cancel(index);
}

}  // namespace talweg::ui
