#pragma once

#include <QDialog>

#include "core/geo/download/services.h"

class QLineEdit;

namespace talweg::ui {

/// Edits the services' addresses and the proxy, and saves them when it is accepted.
class ServersDialog : public QDialog {
  Q_OBJECT

 public:
  ServersDialog(DownloadSettings& settings, QWidget* parent);
  void accept() override;

 private:
  DownloadSettings& settings_;
  std::array<QLineEdit*, kServiceCount> addresses_{};
  QLineEdit* proxy_;
};

}  // namespace talweg::ui
