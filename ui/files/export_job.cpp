#include "ui/files/export_job.h"

#include "core/export/export.h"
#include "render/view_options.h"
#include "ui/common/messages.h"

namespace talweg::ui {

ExportJob::ExportJob(const Document& document) : worker_(render::kBackgroundNiceness) {
  connect(&document, &Document::replaced, this, [this] {
    owned_.clear();
    ofOpenDocument_ = false;
  });
}

void ExportJob::start(const ExportPlan& plan, const ExportableLand& land) {
  output_ = plan.settings.output;
  done_.reset();
  running_ = ofOpenDocument_ = true;
  cancelling_ = {};
  worker_.start([this, plan, land, cancelling = cancelling_](const std::stop_token& superseded) {
    const std::stop_callback passOn(superseded, [source = cancelling]() mutable { source.request_stop(); });
    const auto advance = [&](double share) {
      worker_.deliver(superseded, [this, share] {
        done_ = share;
        Q_EMIT progressed();
      });
    };
    FileStamps written;
    const ExportOutcome outcome = write(plan, land, advance, cancelling.get_token(), written);
    worker_.deliver(superseded, [this, outcome, written] {
      if (ofOpenDocument_)
        for (const auto& [file, stamp] : written) owned_[file] = stamp;
      running_ = false;
      Q_EMIT progressed();
      Q_EMIT ended(outcome);
    });
  });
  Q_EMIT progressed();
}

ExportOutcome ExportJob::write(const ExportPlan& plan, const ExportableLand& land,
                               const std::function<void(double)>& advance, const std::stop_token& stop,
                               FileStamps& written) {
  const auto sink = [&advance](std::string_view stage, double share) {
    if (stage == kWritingStage) advance(share);
  };
  try {
    const ExportReport report = runExport(plan, land, {sink, stop});
    ExportOutcome outcome{.folder = plan.folder(), .instructions = QString::fromStdString(report.instructions)};
    for (const auto* warnings : {&plan.warnings, &report.warnings})
      for (const std::string& warning : *warnings) outcome.remarks << QString::fromStdString(warning);
    for (const std::filesystem::path& file : report.files) {
      std::error_code gone;  // an engine that watches the folder may have moved it already
      written[file] = {std::filesystem::last_write_time(file, gone), std::filesystem::file_size(file, gone)};
      if (!gone) outcome.bytes += static_cast<qint64>(written[file].second);
    }
    return outcome;
  } catch (const Cancelled&) {
    return {ExportOutcome::Kind::Cancelled};
  } catch (...) {
    return {ExportOutcome::Kind::Failed, {causeOf(std::current_exception())}};
  }
}

bool ExportJob::owns(const std::filesystem::path& file) const {
  std::error_code gone;
  const auto entry = owned_.find(file);
  return entry != owned_.end() && entry->second == FileStamp{std::filesystem::last_write_time(file, gone),
                                                             std::filesystem::file_size(file, gone)};
}

}  // namespace talweg::ui
