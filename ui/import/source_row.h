#pragma once

#include <QGroupBox>
#include <optional>

#include "core/geo/download/services.h"

class QComboBox;
class QLabel;
class QPushButton;

namespace talweg::ui {

/// Where one kind of data comes from: a service, the user's files or nowhere. It shows the licence of that choice.
class SourceRow : public QGroupBox {
  Q_OBJECT

 public:
  /// `settings` must outlive it.
  SourceRow(const char* name, const QString& title, const std::vector<Service>& services, bool optional,
            const DownloadSettings& settings);

  std::optional<Service> service() const;
  bool wantsFiles() const;
  /// Empty unless files are the choice.
  std::vector<std::filesystem::path> files() const;
  void setFiles(const QStringList& files);
  void chooseNothing();
  void refresh();

 Q_SIGNALS:
  void changed();

 private:
  void browse();

  const DownloadSettings& settings_;
  bool isOsm_;
  QComboBox* choice_;
  QPushButton* browse_;
  QLabel* note_;
  QStringList files_;
};

}  // namespace talweg::ui
