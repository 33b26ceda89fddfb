#pragma once

#include <QWidget>

#include "ui/document/document.h"

class QFormLayout;

namespace talweg::ui {

/// A form whose fields show some of the landscape's settings, and change them as steps of the document's history.
class SettingForm : public QWidget {
  Q_OBJECT

 public:
  template <typename T>
  using Setting = T& (*)(LandscapeSettings&);

  struct Row {
    QString name;  ///< for tests to find the field by
    QString label;
    QString tip;
  };

  /// A slider's whole numbers, `perUnit` to one of the setting, and how one is written.
  struct Scale {
    int least = 0;
    int most = 100;
    double perUnit = 100;
    QString pattern = "%1 %";
  };

  /// `undoText` names each of its changes in the history.
  SettingForm(Document& document, QString undoText);

  /// The switch of the whole stage: while it is off, the rows after it are grey.
  void addMainSwitch(const Row& row, Setting<bool> setting);
  void addSwitch(const Row& row, Setting<bool> setting);
  /// A drag is one step, and shows while it lasts.
  void addSlider(const Row& row, Setting<double> setting, const Scale& scale);
  void addSlider(const Row& row, Setting<int> setting, const Scale& scale);
  /// Metres, or unset for "Automatic". The arrows start from `usual`.
  void addHeight(const Row& row, Setting<std::optional<double>> setting, int usual);
  void addWide(QWidget* widget);

 private:
  using Read = std::function<double(LandscapeSettings&)>;
  using Write = std::function<void(LandscapeSettings&, double)>;

  void addSlider(const Row& row, const Read& read, const Write& write, const Scale& scale);
  /// Calls `show` now, and after each change to the document.
  void follow(const std::function<void(LandscapeSettings&)>& show);

  Document& document_;
  QString undoText_;
  QFormLayout* form_;
};

}  // namespace talweg::ui
