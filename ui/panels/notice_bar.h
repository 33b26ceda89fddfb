#pragma once

#include <QWidget>
#include <functional>
#include <map>

namespace talweg::ui {

struct NoticeButton {
  QString text;
  std::function<void()> action;
};

/// Messages that stay in sight without stopping the work, one for each topic.
class NoticeBar : public QWidget {
  Q_OBJECT

 public:
  enum class Closing : std::uint8_t { ByUser, ByWithdrawal };

  NoticeBar();

  /// Replaces the topic's notice. An empty text withdraws it.
  void post(const QString& topic, const QString& text, const std::vector<NoticeButton>& buttons = {},
            Closing closing = Closing::ByUser);
  void withdraw(const QString& topic);
  /// Empty if the topic has no notice.
  QString text(const QString& topic) const;

 Q_SIGNALS:
  void withdrawn(const QString& topic);

 private:
  std::map<QString, QWidget*> notices_;
};

}  // namespace talweg::ui
