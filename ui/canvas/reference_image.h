#pragma once

#include <QImage>

#include "ui/common/worker.h"
#include "ui/document/document.h"

namespace talweg::ui {

/// The document's reference picture, loaded off the UI thread.
class ReferenceImage : public QObject {
  Q_OBJECT

 public:
  explicit ReferenceImage(const Document& document);

  /// Null if there is none, or until it has loaded.
  const QImage& image() const { return image_; }
  /// Why it cannot be shown. Empty if all is well.
  const QString& failure() const { return failure_; }

 Q_SIGNALS:
  void changed();

 private:
  void follow(const std::string& path);
  void take(const QImage& image, const QString& failure);

  std::string path_;
  QImage image_;
  QString failure_;
  Worker worker_;
};

}  // namespace talweg::ui
