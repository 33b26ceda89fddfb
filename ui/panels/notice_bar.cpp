#include "ui/panels/notice_bar.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

#include "ui/common/icons.h"
#include "ui/common/messages.h"

namespace talweg::ui {
namespace {

/// Tinted with the palette's highlight, so that it suits light and dark alike.
class Notice : public QWidget {
 protected:
  void paintEvent(QPaintEvent* /*event*/) override {
    QPainter painter(this);
    painter.fillRect(0, 0, 4, height(), palette().highlight());
    painter.setOpacity(0.18);
    painter.fillRect(rect(), palette().highlight());
  }
};

}  // namespace

NoticeBar::NoticeBar() {
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins({});
  column->setSpacing(1);
}

void NoticeBar::post(const QString& topic, const QString& text, const std::vector<NoticeButton>& buttons,
                     Closing closing) {
  if (text == this->text(topic)) return;
  withdraw(topic);
  if (text.isEmpty()) return;
  auto* notice = notices_[topic] = new Notice;
  notice->setObjectName(topic);
  notice->setAccessibleName(text);
  auto* row = new QHBoxLayout(notice);
  row->setContentsMargins(14, 5, 6, 5);
  constexpr int kLongest = 700;  // names and credits from a file must not push the map out of the window
  QLabel* label = plainLabel((text.size() > kLongest ? text.left(kLongest) + "…" : text).section('\n', 0, 5));
  label->setTextInteractionFlags(Qt::TextSelectableByMouse);
  label->setMinimumWidth(100);
  row->addWidget(label, 1);
  for (const NoticeButton& entry : buttons) {
    auto* button = new QPushButton(entry.text);
    // Queued on the bar: the action may withdraw this very notice.
    connect(button, &QPushButton::clicked, this, entry.action, Qt::QueuedConnection);
    row->addWidget(button);
  }
  if (closing == Closing::ByUser) {
    auto* close = new QToolButton;
    close->setIcon(icon("close"));
    close->setAutoRaise(true);
    close->setAccessibleName(tr("Dismiss"));
    close->setToolTip(tr("Dismiss"));
    connect(close, &QToolButton::clicked, this, [this, topic] { withdraw(topic); });
    row->addWidget(close);
  }
  layout()->addWidget(notice);
  notice->show();
}

void NoticeBar::withdraw(const QString& topic) {
  const auto entry = notices_.extract(topic);
  if (entry.empty()) return;
  entry.mapped()->hide();
  entry.mapped()->setObjectName({});
  entry.mapped()->deleteLater();
  Q_EMIT withdrawn(topic);
}

QString NoticeBar::text(const QString& topic) const {
  const auto entry = notices_.find(topic);
  return entry == notices_.end() ? QString() : entry->second->accessibleName();
}

}  // namespace talweg::ui
