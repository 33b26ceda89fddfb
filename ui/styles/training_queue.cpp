#include "ui/styles/training_queue.h"

#include <QDir>
#include <QUuid>

#include "core/io/locations.h"
#include "core/jobs/threads.h"
#include "ui/common/messages.h"
#include "ui/common/paths.h"
#include "ui/common/pictures.h"

namespace talweg::ui {
namespace {

constexpr int kTrainingNiceness = 5;
constexpr std::chrono::milliseconds kTimeBetweenReports(200);

QDir jobsFolder() {
  return {fromPath(userDataFolder() / "training")};
}

Training trainingIn(const QString& folder) {
  Training training{{}, toPath(folder), std::make_unique<QLockFile>(folder + ".lock")};
  training.lock->setStaleLockTime(0);  // stale when its process is gone, never by age
  return training;
}

void removeFolder(Training& training) {
  std::error_code leftForTheNextStart;
  std::filesystem::remove_all(training.folder, leftForTheNextStart);
  training.lock->unlock();
}

}  // namespace

TrainingQueue::TrainingQueue(StyleCatalog& styles) : styles_(styles), worker_(kTrainingNiceness) {
  findInterrupted();
}

void TrainingQueue::findInterrupted() {
  for (const QFileInfo& folder : jobsFolder().entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Name)) {
    Training training = trainingIn(folder.filePath());
    if (!training.lock->tryLock()) continue;
    if (!QFileInfo::exists(fromPath(jobFile(training.folder)))) {
      removeFolder(training);
      continue;
    }
    try {
      training.job = readTrainingJob(training.folder);
      trainings_.push_back(std::move(training));
    } catch (const FileError& error) {
      qWarning("talweg: %s", error.what());  // left alone: a later release may have written it
    }
  }
}

void TrainingQueue::add(TrainingJob job) {
  // The time comes first, so that the names keep the order of the queue.
  const QString name =
      QString::number(QDateTime::currentMSecsSinceEpoch()) + '-' + QUuid::createUuid().toString(QUuid::Id128).left(8);
  trainings_.push_back(trainingIn(jobsFolder().filePath(name)));
  trainings_.back().job = std::move(job);
  resume(static_cast<int>(trainings_.size()) - 1);
}

void TrainingQueue::pause(int index) {
  if (trainings_[index].state != Training::State::Running) return;
  setPaused(true);
  setState(index, Training::State::Paused);
}

void TrainingQueue::resume(int index) {
  Training& training = trainings_[index];
  if (!training.canResume()) return;
  if (training.state == Training::State::Paused) {
    setPaused(false);
    setState(index, Training::State::Running);
    return;
  }
  try {
    jobsFolder().mkpath(".");
    if (!training.lock->isLocked()) training.lock->tryLock();
    writeTrainingJob(training.job, training.folder);
  } catch (...) {
    training.problem = causeOf(std::current_exception());
    setState(index, Training::State::Failed);
    Q_EMIT ended(index);
    return;
  }
  setState(index, Training::State::Waiting);
  startNext();
}

void TrainingQueue::cancel(int index) {
  Training& training = trainings_[index];
  if (!training.canCancel()) return;
  QFile::remove(fromPath(jobFile(training.folder)));
  if (running_ == index)
    cancelling_.request_stop();  // finish() removes the folder, once nothing writes to it
  else
    removeFolder(training);
  setState(index, Training::State::Cancelled);
}

void TrainingQueue::setState(int index, Training::State state) {
  trainings_[index].state = state;
  Q_EMIT changed(index);
}

void TrainingQueue::setPaused(bool paused) {
  const std::scoped_lock lock(mutex_);
  paused_ = paused;
  unpaused_.notify_all();
}

void TrainingQueue::startNext() {
  const auto next = std::ranges::find(trainings_, Training::State::Waiting, &Training::state);
  if (running_ || next == trainings_.end()) return;
  const int index = static_cast<int>(next - trainings_.begin());
  running_ = index;
  next->done.reset();
  setPaused(false);
  cancelling_ = {};
  // Cancelling has a token of its own: the worker drops a job that is stopped before it begins, and this one must
  // report.
  worker_.start([this, index, job = next->job, folder = next->folder, source = cancelling_,
                 cores = threadCount()](const std::stop_token& closing) mutable {
    const std::stop_callback onClosing(closing, [&source] { source.request_stop(); });
    setThreadCount(cores - 1);  // one is the editor's
    train(index, job, folder, source.get_token());
  });
  setState(index, Training::State::Running);
}

void TrainingQueue::train(int index, const TrainingJob& job, const std::filesystem::path& folder,
                          const std::stop_token& stop) {
  std::chrono::steady_clock::time_point reportedAt;
  const auto sink = [&](std::string_view stage, double done) {
    std::unique_lock lock(mutex_);
    unpaused_.wait(lock, stop, [this] { return !paused_; });
    const auto now = std::chrono::steady_clock::now();
    if (stage != "train" || now - reportedAt < kTimeBetweenReports) return;
    reportedAt = now;
    worker_.deliver(stop, [this, index, done] {
      trainings_[index].done = done;
      Q_EMIT changed(index);
    });
  };
  const auto monitor = [&](const TrainingStatus& status) {
    worker_.deliver(stop, [this, index, status] {
      Training& training = trainings_[index];
      training.losses << QPointF(status.seconds, status.loss);
      training.real = toImage(status.real);
      training.made = toImage(status.made);
      Q_EMIT changed(index);
    });
  };
  std::string name;
  QString problem;
  try {
    if (!loadBackend_) throw Error("this program was started without the means to train");
    name = runTrainingJob(job, folder, loadBackend_(), {sink, stop}, monitor);
  } catch (...) {
    problem = causeOf(std::current_exception());
  }
  worker_.deliver({}, [this, index, name, problem] { finish(index, name, problem); });
}

void TrainingQueue::finish(int index, const std::string& name, const QString& problem) {
  Training& training = trainings_[index];
  const bool finished = !name.empty();
  const bool cancelled = !finished && training.state == Training::State::Cancelled;
  running_.reset();
  // What a failed job has learned is kept: its source may only be on a disk that is not plugged in.
  if (finished || cancelled || !hasCheckpoint(training.folder)) removeFolder(training);
  if (finished) {
    training.job.name = name;
    styles_.refresh();
  }
  if (!cancelled) {
    training.problem = problem;
    setState(index, finished ? Training::State::Finished : Training::State::Failed);
    Q_EMIT ended(index);
  }
  startNext();
}

}  // namespace talweg::ui
