#include "ui/document/style_catalog.h"

#include <QIcon>
#include <set>

#include "ui/common/messages.h"
#include "ui/common/pictures.h"

namespace talweg::ui {
namespace {

std::set<std::string> styleNames(const Project& project) {
  std::set<std::string> names;
  if (project.region.empty() || !project.style.empty()) names.insert(project.style);
  for (const Hex& hex : project.sketch.hexes)
    if (!hex.style.empty()) names.insert(hex.style);
  return names;
}

}  // namespace

StyleCatalog::StyleCatalog() {
  refresh();
}

void StyleCatalog::refresh() {
  beginResetModel();
  loaded_.clear();
  listed_.clear();
  for (const StyleEntry& entry : listStyles())
    if (find(entry.name)) listed_.push_back(entry.name);
  endResetModel();
}

const StyleCatalog::Loaded& StyleCatalog::load(const std::string& name) const {
  const auto [entry, isNew] = loaded_.try_emplace(name);
  try {
    if (isNew) entry->second.style = findStyle(name);
  } catch (...) {
    entry->second.problem = causeOf(std::current_exception());
  }
  return entry->second;
}

std::shared_ptr<const Style> StyleCatalog::find(const std::string& name) const {
  return load(name).style;
}

QString StyleCatalog::problemWith(const std::string& name) const {
  return load(name).problem;
}

StyleSet StyleCatalog::available(const Project& project) const {
  StyleSet styles;
  for (const std::string& name : styleNames(project))
    if (auto style = find(name)) styles[name] = std::move(style);
  return styles;
}

std::vector<std::string> StyleCatalog::missing(const Project& project) const {
  std::vector<std::string> names;
  for (const std::string& name : styleNames(project))
    if (!find(name)) names.push_back(name);
  return names;
}

const Style& StyleCatalog::mainStyle(const Project& project) const {
  static const Style kNone;
  for (const std::string& name : {project.style, std::string(kDefaultStyle)})
    if (const auto& style = load(name).style) return *style;
  return kNone;
}

DefaultRelief StyleCatalog::defaults(const Project& project) const {
  return defaultRelief(mainStyle(project), available(project));
}

Project StyleCatalog::withOrigin(Project project) const {
  if (missing(project).empty()) recordOrigin(project, available(project));
  return project;
}

int StyleCatalog::rowCount(const QModelIndex& parent) const {
  return parent.isValid() ? 0 : static_cast<int>(listed_.size());
}

QVariant StyleCatalog::data(const QModelIndex& index, int role) const {
  if (!index.isValid()) return {};
  const std::string& name = listed_[index.row()];
  const Style& style = *load(name).style;
  if (role == Qt::DisplayRole || role == kNameRole) return QString::fromStdString(name);
  if (role == Qt::ToolTipRole) return plainTip(QString::fromStdString(style.description));
  if (role == Qt::DecorationRole && !style.thumbnail.empty())
    return QIcon(QPixmap::fromImage(toImage(style.thumbnail)));
  return {};
}

}  // namespace talweg::ui
