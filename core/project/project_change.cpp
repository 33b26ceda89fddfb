#include "core/project/project_change.h"

#include <algorithm>

namespace talweg {
namespace {

Project settingsOf(const Project& project) {
  // The binding stops compiling when Project gains a member, so undo cannot miss one.
  const auto& [sketch, style, seed, hexSize, worldScale, grid, reference, wrap, landscape, region, choices, checksums,
               generator] = project;
  return {{},   style,     seed,   hexSize, worldScale, grid,     reference,
          wrap, landscape, region, choices, checksums,  generator};
}

}  // namespace

ProjectChange::ProjectChange(const Project& before, const Project& after)
    : before_{settingsOf(before), before.sketch.columns(), before.sketch.rows()},
      after_{settingsOf(after), after.sketch.columns(), after.sketch.rows()} {
  const Hex ocean;
  for (int row = 0; row < std::max(before_.rows, after_.rows); ++row) {
    for (int column = 0; column < std::max(before_.columns, after_.columns); ++column) {
      const HexIndex place{column, row};
      const Hex& old = before.sketch.contains(place) ? before.sketch[place] : ocean;
      const Hex& now = after.sketch.contains(place) ? after.sketch[place] : ocean;
      if (old == now) continue;
      places_.push_back(place);
      before_.hexes.push_back(old);
      after_.hexes.push_back(now);
    }
  }

  const auto& old = before.sketch.lines;
  const auto& now = after.sketch.lines;
  firstLine_ = std::mismatch(old.begin(), old.end(), now.begin(), now.end()).first - old.begin();
  const auto tail = std::mismatch(old.rbegin(), old.rend() - firstLine_, now.rbegin(), now.rend() - firstLine_);
  before_.lines.assign(old.begin() + firstLine_, tail.first.base());
  after_.lines.assign(now.begin() + firstLine_, tail.second.base());

  if (before.sketch.towns != after.sketch.towns) {
    before_.towns = before.sketch.towns;
    after_.towns = after.sketch.towns;
  }
}

bool ProjectChange::empty() const {
  return places_.empty() && !changesSize() && !changesLines() && !changesTowns() && !changesSettings();
}

bool ProjectChange::changesSize() const {
  return before_.columns != after_.columns || before_.rows != after_.rows;
}

bool ProjectChange::changesLines() const {
  return !before_.lines.empty() || !after_.lines.empty();
}

bool ProjectChange::changesTowns() const {
  return before_.towns != after_.towns;
}

bool ProjectChange::changesSettings() const {
  return before_.settings != after_.settings;
}

void ProjectChange::apply(Project& project) const {
  turn(project, before_, after_);
}

void ProjectChange::revert(Project& project) const {
  turn(project, after_, before_);
}

void ProjectChange::turn(Project& project, const Side& from, const Side& to) const {
  Sketch& sketch = project.sketch;
  if (sketch.columns() != from.columns || sketch.rows() != from.rows ||
      std::ssize(sketch.lines) < firstLine_ + std::ssize(from.lines))
    throw Error("this change was not made to this project");

  if (changesSize()) {
    Raster<Hex> hexes(to.columns, to.rows);
    for (int row = 0; row < std::min(from.rows, to.rows); ++row)
      std::copy_n(sketch.hexes.row(row), std::min(from.columns, to.columns), hexes.row(row));
    sketch.hexes = std::move(hexes);
  }
  for (std::size_t index = 0; index < places_.size(); ++index)
    if (sketch.contains(places_[index])) sketch[places_[index]] = to.hexes[index];

  const auto first = sketch.lines.begin() + firstLine_;
  sketch.lines.insert(sketch.lines.erase(first, first + std::ssize(from.lines)), to.lines.begin(), to.lines.end());
  if (changesTowns()) sketch.towns = to.towns;

  if (changesSettings()) {
    Project turned = to.settings;
    turned.sketch = std::move(sketch);
    project = std::move(turned);
  }
}

}  // namespace talweg
