#include "ui/files/autosave.h"

#include <QDir>
#include <QUuid>

#include "core/io/files.h"
#include "core/io/locations.h"
#include "core/project/project_file.h"
#include "ui/common/messages.h"
#include "ui/common/paths.h"

namespace talweg::ui {
namespace {

/// It holds the document's file name, a NUL and its title.
constexpr const char* kNameSuffix = ".name";

QDir recoveryFolder() {
  return {fromPath(userDataFolder() / "recovery")};
}

}  // namespace

RecoveryCopy::RecoveryCopy() : RecoveryCopy(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128))) {}

RecoveryCopy::RecoveryCopy(QString stem) : stem_(std::move(stem)), lock_(stem_ + ".lock") {
  lock_.setStaleLockTime(0);  // stale when its process is gone, never by age
}

std::vector<std::shared_ptr<RecoveryCopy>> RecoveryCopy::abandoned() {
  std::vector<std::shared_ptr<RecoveryCopy>> copies;
  const QDir folder = recoveryFolder();
  for (const QFileInfo& file : folder.entryInfoList({QString("*") + kProjectExtension}, QDir::Files, QDir::Time)) {
    std::shared_ptr<RecoveryCopy> copy(new RecoveryCopy(folder.filePath(file.completeBaseName())));
    if (copy->lock_.tryLock()) copies.push_back(std::move(copy));
  }
  return copies;
}

void RecoveryCopy::write(const Project& project, const DocumentName& name) {
  recoveryFolder().mkpath(".");
  if (!lock_.isLocked()) lock_.tryLock();
  writeFile(toPath(stem_ + kNameSuffix), name.file.string() + '\0' + name.title.toStdString());
  saveProject(project, projectFile());
}

void RecoveryCopy::remove() const {
  QFile::remove(stem_ + kProjectExtension);
  QFile::remove(stem_ + kNameSuffix);
}

std::filesystem::path RecoveryCopy::projectFile() const {
  return toPath(stem_ + kProjectExtension);
}

DocumentName RecoveryCopy::name() const {
  QFile file(stem_ + kNameSuffix);
  const QByteArrayList parts = file.open(QIODevice::ReadOnly) ? file.readAll().split('\0') : QByteArrayList();
  return {QString::fromUtf8(parts.value(1)), parts.value(0).toStdString()};
}

QDateTime RecoveryCopy::time() const {
  return QFileInfo(stem_ + kProjectExtension).lastModified();
}

Autosave::Autosave(const Document& document, const StyleCatalog& styles) : document_(document), styles_(styles) {
  timer_.setSingleShot(true);
  timer_.setInterval(1000);
  timer_.callOnTimeout(this, &Autosave::save);
  connect(&document, &Document::changed, this, &Autosave::schedule);
  connect(&document, &Document::statusChanged, this, &Autosave::schedule);
}

Autosave::~Autosave() {
  worker_.reset();
  if (discarded_ || !document_.isModified()) copy_->remove();
}

void Autosave::adopt(std::shared_ptr<RecoveryCopy> copy) {
  worker_.emplace();  // waits for a write to the old copy
  std::exchange(copy_, std::move(copy))->remove();
}

void Autosave::exchange(Autosave& other) {
  for (Autosave* each : {this, &other}) each->worker_.emplace();
  std::swap(copy_, other.copy_);
}

void Autosave::discard() {
  discarded_ = true;
}

void Autosave::schedule() {
  if (!document_.isModified()) {
    timer_.stop();
    worker_->start([copy = copy_](const std::stop_token&) { copy->remove(); });
  } else if (!timer_.isActive()) {
    timer_.start();
  }
}

void Autosave::save() {
  worker_->start([this, copy = copy_, project = styles_.withOrigin(document_.project()), name = document_.name(),
                  worker = &*worker_](const std::stop_token& stop) {
    QString cause;
    try {
      copy->write(project, name);
    } catch (...) {
      cause = causeOf(std::current_exception());
    }
    worker->deliver(stop, [this, cause] { Q_EMIT attempted(cause); });
  });
}

}  // namespace talweg::ui
