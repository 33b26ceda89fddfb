#include "ui/import/source_row.h"

#include <QComboBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

#include "ui/common/messages.h"
#include "ui/common/paths.h"

namespace talweg::ui {
namespace {

constexpr int kFromFiles = -1;
constexpr int kFromNowhere = -2;

}  // namespace

SourceRow::SourceRow(const char* name, const QString& title, const std::vector<Service>& services, bool optional,
                     const DownloadSettings& settings)
    : QGroupBox(title),
      settings_(settings),
      isOsm_(services.front() == Service::Overpass),
      choice_(new QComboBox),
      browse_(new QPushButton(tr("Choose…"))),
      note_(plainLabel()) {
  setObjectName(name);
  choice_->setAccessibleName(title);
  for (const Service service : services)
    choice_->addItem(tr("Download: %1").arg(infoOf(service).name), static_cast<int>(service));
  choice_->addItem(tr("Local files"), kFromFiles);
  if (optional) choice_->addItem(tr("Leave out"), kFromNowhere);
  browse_->setAutoDefault(false);
  auto* layout = new QGridLayout(this);
  layout->addWidget(choice_, 0, 0);
  layout->addWidget(browse_, 0, 1);
  layout->addWidget(note_, 1, 0, 1, 2);
  layout->setColumnStretch(0, 1);
  connect(choice_, &QComboBox::currentIndexChanged, this, &SourceRow::refresh);
  connect(browse_, &QPushButton::clicked, this, &SourceRow::browse);
  refresh();
}

std::optional<Service> SourceRow::service() const {
  const int chosen = choice_->currentData().toInt();
  return chosen >= 0 ? std::optional(static_cast<Service>(chosen)) : std::nullopt;
}

bool SourceRow::wantsFiles() const {
  return choice_->currentData().toInt() == kFromFiles;
}

std::vector<std::filesystem::path> SourceRow::files() const {
  std::vector<std::filesystem::path> paths;
  if (wantsFiles()) std::transform(files_.begin(), files_.end(), std::back_inserter(paths), toPath);
  return paths;
}

void SourceRow::setFiles(const QStringList& files) {
  files_ = files;
  choice_->setCurrentIndex(choice_->findData(kFromFiles));
  refresh();
}

void SourceRow::chooseNothing() {
  choice_->setCurrentIndex(choice_->findData(kFromNowhere));
}

void SourceRow::browse() {
  const QStringList chosen = QFileDialog::getOpenFileNames(this, title(), files_.value(0));
  if (!chosen.isEmpty()) setFiles(chosen);
}

void SourceRow::refresh() {
  QStringList lines;
  QString credits;
  std::optional<Service> licensed = wantsFiles() && isOsm_ ? Service::Overpass : service();
  if (wantsFiles() && files_.isEmpty()) lines << tr("No file is chosen.");
  if (wantsFiles() && !files_.isEmpty())
    lines << fontMetrics().elidedText(QFileInfo(files_.front()).fileName(), Qt::ElideMiddle, 240) +
                 (files_.size() > 1 ? QString(" + %1").arg(files_.size() - 1) : QString());
  if (licensed == Service::Imagery && settings_.address(*licensed) != infoOf(*licensed).address) {
    licensed.reset();
    lines << tr("Your own address: check its licence.");
  }
  if (licensed) {
    lines << tr("Licence: %1. Commercial use is allowed, with credit.").arg(infoOf(*licensed).licence);
    for (const std::string& credit : infoOf(*licensed).credits) credits += QString::fromStdString(credit) + '\n';
  }
  note_->setText(lines.join('\n'));
  note_->setToolTip(credits.isEmpty() ? QString() : plainTip(credits.trimmed()));
  note_->setHidden(lines.isEmpty());
  Q_EMIT changed();
}

}  // namespace talweg::ui
