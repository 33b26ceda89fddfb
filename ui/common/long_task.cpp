#include "ui/common/long_task.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QLabel>
#include <QProgressBar>
#include <QProgressDialog>
#include <QTimer>
#include <atomic>
#include <thread>

#include "ui/common/messages.h"

namespace talweg::ui {

bool runLongTask(QWidget* parent, const TaskTexts& texts, const std::function<void(const Progress&)>& work) {
  constexpr int kQuietMilliseconds = 300;
  QEventLoop loop;
  std::exception_ptr failure;
  std::atomic<bool> ended = false;
  std::atomic<int> step = 0;
  std::atomic<int> percent = 0;
  const auto sink = [&, current = std::string()](std::string_view stage, double share) mutable {
    if (stage != current) ++step;
    current = stage;
    percent = static_cast<int>(100 * share);
  };
  bool done = false;
  std::jthread thread([&](const std::stop_token& stop) {
    try {
      work({sink, stop});
      done = true;
    } catch (const Cancelled&) {
    } catch (...) {
      failure = std::current_exception();
    }
    ended = true;
    QMetaObject::invokeMethod(&loop, &QEventLoop::quit, Qt::QueuedConnection);
  });

  QTimer::singleShot(kQuietMilliseconds, &loop, &QEventLoop::quit);
  loop.exec(QEventLoop::ExcludeUserInputEvents);
  if (!ended) {
    QProgressDialog dialog(parent);
    dialog.setLabel(plainLabel(texts.doing));
    auto* bar = new QProgressBar;
    dialog.setBar(bar);
    dialog.setRange(0, 0);
    dialog.setMinimumWidth(360);
    QTimer poll;
    poll.callOnTimeout([&] {
      if (step == 0) return;
      bar->setFormat(QCoreApplication::translate("Messages", "Step %1").arg(step.load()) + ": %p%");
      bar->setMaximum(100);
      bar->setValue(percent);
    });
    poll.start(50);
    dialog.setWindowModality(Qt::WindowModal);
    QObject::disconnect(&dialog, &QProgressDialog::canceled, nullptr, nullptr);  // it stays until the work has stopped
    QObject::connect(&dialog, &QProgressDialog::canceled, &loop, [&thread] { thread.request_stop(); });
    dialog.show();
    loop.exec();
  }
  thread.join();
  if (failure) showFailure(parent, texts.failed, causeOf(failure));
  return done;
}

}  // namespace talweg::ui
