#pragma once

#include <QStringList>
#include <map>

#include "ui/common/worker.h"
#include "ui/document/document.h"

namespace talweg {
struct ExportPlan;
struct ExportableLand;
}  // namespace talweg

namespace talweg::ui {

struct ExportOutcome {
  enum class Kind : std::uint8_t { Written, Cancelled, Failed };

  Kind kind = Kind::Written;
  /// The warnings, or the cause of the failure.
  QStringList remarks;
  std::filesystem::path folder;
  /// The numbers to type into the engine. Empty if the files need none.
  QString instructions;
  qint64 bytes = 0;
};

/// Runs one export at a time in the background, on its own copy of the land's makings.
class ExportJob : public QObject {
  Q_OBJECT

 public:
  explicit ExportJob(const Document& document);

  /// An export that is still running is stopped, and has no outcome.
  void start(const ExportPlan& plan, const ExportableLand& land);
  /// It runs on until it has cleared up. If it was putting the files in place already, they count as written.
  void cancel() { cancelling_.request_stop(); }

  bool isRunning() const { return running_; }
  /// The file or folder of the last export that was started.
  const std::filesystem::path& output() const { return output_; }
  /// The share of the files that is written. Nothing while the land is being made.
  std::optional<double> done() const { return done_; }
  /// Whether it wrote this file for the open document, and nobody has changed it since.
  bool owns(const std::filesystem::path& file) const;

 Q_SIGNALS:
  /// It has started, advanced or ended.
  void progressed();
  void ended(const talweg::ui::ExportOutcome& outcome);

 private:
  /// A file's time and size. The time alone misses a change within one tick of the file system's clock.
  using FileStamp = std::pair<std::filesystem::file_time_type, std::uintmax_t>;
  using FileStamps = std::map<std::filesystem::path, FileStamp>;

  static ExportOutcome write(const ExportPlan& plan, const ExportableLand& land,
                             const std::function<void(double)>& advance, const std::stop_token& stop,
                             FileStamps& written);

  std::filesystem::path output_;
  std::optional<double> done_;
  bool running_ = false;
  bool ofOpenDocument_ = false;
  FileStamps owned_;
  std::stop_source cancelling_;
  Worker worker_;  ///< last, so that it ends first
};

}  // namespace talweg::ui
