#pragma once

#include <QAbstractListModel>

#include "core/sketch/sculpt.h"
#include "core/style/style_library.h"

namespace talweg::ui {

/// The styles that can be chosen, as a list for views, and each style that has been asked for, loaded once.
class StyleCatalog : public QAbstractListModel {
  Q_OBJECT

 public:
  /// The name that a project gives the style.
  static constexpr int kNameRole = Qt::UserRole;

  StyleCatalog();

  /// Reads the style folders again. It resets the model.
  void refresh();

  /// Null if it is missing or damaged.
  std::shared_ptr<const Style> find(const std::string& name) const;
  /// Those of the project's styles that can be loaded.
  StyleSet available(const Project& project) const;
  /// The names of those that cannot.
  std::vector<std::string> missing(const Project& project) const;
  /// Why find() gives null for this name.
  QString problemWith(const std::string& name) const;

  /// The project's style or, for measures and defaults while that is missing, a stand-in.
  const Style& mainStyle(const Project& project) const;
  DefaultRelief defaults(const Project& project) const;
  /// The project as it is saved: with a record of what makes its land now, unless a style is missing.
  Project withOrigin(Project project) const;

  int rowCount(const QModelIndex& parent = {}) const override;
  QVariant data(const QModelIndex& index, int role) const override;

 private:
  struct Loaded {
    std::shared_ptr<const Style> style;
    QString problem;
  };
  const Loaded& load(const std::string& name) const;

  std::vector<std::string> listed_;
  mutable std::map<std::string, Loaded> loaded_;
};

}  // namespace talweg::ui
