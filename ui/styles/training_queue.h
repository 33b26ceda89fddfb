#pragma once

#include <QImage>
#include <QLockFile>
#include <QPolygonF>

#include "core/training/training_job.h"
#include "ui/common/worker.h"
#include "ui/document/style_catalog.h"

namespace talweg::ui {

/// Called on the training thread, as libtorch is slow to load.
using BackendLoader = std::function<const Backend&()>;

/// A job, and how far it has come.
struct Training {
  enum class State : std::uint8_t { Interrupted, Waiting, Running, Paused, Cancelled, Failed, Finished };

  TrainingJob job;
  std::filesystem::path folder;
  std::unique_ptr<QLockFile> lock;  ///< keeps other windows off the folder
  State state = State::Interrupted;
  std::optional<double> done;  ///< nothing while the land is being read
  QPolygonF losses;            ///< by the second
  QImage real;
  QImage made;
  QString problem;

  bool canResume() const { return state == State::Paused || state == State::Interrupted || state == State::Failed; }
  bool canCancel() const { return state != State::Finished && state != State::Cancelled; }
};

/// Trains styles and methods one after another, in the background. What is unfinished when the program ends, however it
/// ends, is there again at the next start as Interrupted.
class TrainingQueue : public QObject {
  Q_OBJECT

 public:
  explicit TrainingQueue(StyleCatalog& styles);

  void setBackend(BackendLoader loader) { loadBackend_ = std::move(loader); }
  const BackendLoader& backend() const { return loadBackend_; }

  /// It only grows, so an index lasts.
  const std::vector<Training>& trainings() const { return trainings_; }

  void add(TrainingJob job);
  /// Those behind it go on waiting.
  void pause(int index);
  void resume(int index);
  /// Throws away what has been learned.
  void cancel(int index);

 Q_SIGNALS:
  void changed(int index);
  /// It has finished or failed.
  void ended(int index);

 private:
  void findInterrupted();
  void setState(int index, Training::State state);
  void setPaused(bool paused);
  void startNext();
  void train(int index, const TrainingJob& job, const std::filesystem::path& folder, const std::stop_token& stop);
  void finish(int index, const std::string& name, const QString& problem);

  StyleCatalog& styles_;
  BackendLoader loadBackend_;
  std::vector<Training> trainings_;
  std::optional<int> running_;
  std::stop_source cancelling_;
  std::mutex mutex_;
  std::condition_variable_any unpaused_;
  bool paused_ = false;
  Worker worker_;  ///< last, so that it ends first
};

}  // namespace talweg::ui
