#include "core/terrain/towns/hairpins.h"

#include <numbers>

#include "core/terrain/vectors/lines.h"

namespace talweg {
namespace {

/// In nodes: the height that a cutting and an embankment make up between them, the run between two bends, and a step.
constexpr double kEarthworkRise = 0.12;
constexpr double kUsualLeg = 4.5;
constexpr double kHairpinStep = 0.25;
constexpr double kBendRadius = 0.13;
/// Metres.
constexpr double kTightestBend = 6;
constexpr double kWidestBend = 14;
/// Below this slope, ground has no contour to follow.
constexpr double kLevelGround = 0.02;

/// Climbs or descends one stretch of a road by legs along the contours.
class Serpentine {
 public:
  Serpentine(const Lattice& lattice, Polyline guide, double grade)
      : lattice_(lattice),
        tract_(lattice.tract),
        guide_(std::move(guide)),
        step_(kHairpinStep * lattice.spacing()),
        radius_(std::clamp(kBendRadius * lattice.spacing(), kTightestBend, kWidestBend)),
        foot_(tract_.heightAt(guide_.front())),
        rise_(tract_.heightAt(guide_.back()) - foot_),
        needed_(std::abs(rise_) / grade) {
    for (const Point point : guide_)
      gained_.push_back(
          std::clamp((tract_.heightAt(point) - foot_) / rise_, gained_.empty() ? 0 : gained_.back(), 1.0));
  }

  Polyline build() {
    // Bends on one side must leave room for each other.
    const double length = lengthOf(guide_);
    const int most = std::max(static_cast<int>(length / (2.2 * radius_)), 1);
    int count = std::clamp(static_cast<int>(std::ceil(needed_ / (kUsualLeg * lattice_.spacing()))), 1, most);
    for (layBends(count); lengthAt(1) < needed_ && count < most; layBends(count))
      count = std::min(count + 1 + count / 5, most);
    double low = 0;
    double high = 1;
    for (int round = 0; round < 7; ++round) (lengthAt((low + high) / 2) < needed_ ? low : high) = (low + high) / 2;
    return draw(cornersAt(high));
  }

 private:
  double levelOf(std::size_t bend) const { return foot_ + rise_ * shareOf(bend); }
  double shareOf(std::size_t bend) const {
    return (static_cast<double>(bend) + 0.5) / static_cast<double>(arms_.size());
  }

  /// Where the guide has made this share of its rise.
  Point guideAt(double share) const {
    const auto after = std::clamp<std::size_t>(
        std::lower_bound(gained_.begin(), gained_.end(), share) - gained_.begin(), 1, gained_.size() - 1);
    const double gain = gained_[after] - gained_[after - 1];
    return mix(guide_[after - 1], guide_[after], gain > 0 ? (share - gained_[after - 1]) / gain : 0);
  }

  /// Along the contour to one side, until water, the edge or a sharp spur stops it.
  Polyline armFrom(Point start, double level, double side, double length) const {
    Polyline arm{start};
    Point first;
    bool ashore = false;
    for (int steps = static_cast<int>(length / (2 * step_)); steps > 0; --steps) {
      const Point uphill = tract_.gradientAt(arm.back(), lattice_.spacing());
      const Point heading = rightOf(unit(uphill)) * side;
      if (arm.size() == 1) first = heading;
      const Point next = ontoContour(lattice_, arm.back() + heading * (2 * step_), level, step_);
      const bool dry = lattice_.isDry(lattice_.nodeAt(next));
      if (uphill.length() < kLevelGround || heading.dot(first) < 0.3 || (ashore && !dry) || tract_.isWet(next) ||
          tract_.inside(next, 2 * radius_) != next)
        break;
      ashore = ashore || dry;
      arm.push_back(next);
    }
    return arm;
  }

  void layBends(int count) {
    const double leg = std::max(kUsualLeg * lattice_.spacing(), needed_ / count);
    arms_.assign(count, {});
    for (std::size_t bend = 0; bend < arms_.size(); ++bend)
      arms_[bend] = armFrom(guideAt(shareOf(bend)), levelOf(bend), bend % 2 == 0 ? 1 : -1, 0.9 * leg);
  }

  /// The ends, and between them each bend at this share of its arm.
  Polyline cornersAt(double share) const {
    Polyline corners{guide_.front()};
    for (const Polyline& arm : arms_) corners.push_back(valueAt(arm, share * static_cast<double>(arm.size() - 1)));
    corners.push_back(guide_.back());
    return corners;
  }

  double lengthAt(double share) const { return lengthOf(cornersAt(share)); }

  /// As a belt runs round a pulley.
  Polyline bendAt(const Polyline& corners, std::size_t index) const {
    const Point in = unit(corners[index] - corners[index - 1]);
    const Point out = unit(corners[index + 1] - corners[index]);
    const double angle = std::atan2(cross(in, out), in.dot(out));
    const Point outward = rightOf(in) * (angle > 0 ? -radius_ : radius_);
    const int parts = static_cast<int>(std::abs(angle) / (std::numbers::pi / 7));
    if (parts < 2) return {corners[index]};
    Polyline arc;
    for (int part = 0; part <= parts; ++part) arc.push_back(corners[index] + turned(outward, angle * part / parts));
    return arc;
  }

  Polyline draw(const Polyline& corners) const {
    Polyline road{corners.front()};
    for (std::size_t index = 1; index < corners.size(); ++index) {
      const Polyline bend = index + 1 < corners.size() ? bendAt(corners, index) : Polyline{corners.back()};
      const double from = index > 1 ? levelOf(index - 2) : foot_;
      const double to = index + 1 < corners.size() ? levelOf(index - 1) : foot_ + rise_;
      // The leg between the corners finds its contours, and keeps its distance from them as the bends do.
      const Polyline chord = evenlySpaced({road.back(), bend.front()}, step_);
      const auto last = static_cast<double>(chord.size() - 1);
      Polyline shifts(chord.size());
      for (std::size_t point = 1; point + 1 < chord.size(); ++point) {
        const double share = static_cast<double>(point) / last;
        const Point middle = mix(corners[index - 1], corners[index], share);
        const double reach = 0.6 * step_ * last * std::min(share, 1 - share);
        shifts[point] = ontoContour(lattice_, middle, std::lerp(from, to, share), reach) - middle;
      }
      relax(shifts, 3);
      for (std::size_t point = 1; point + 1 < chord.size(); ++point) road.push_back(chord[point] + shifts[point]);
      road.insert(road.end(), bend.begin(), bend.end());
    }
    return road;
  }

  const Lattice& lattice_;
  const Tract& tract_;
  Polyline guide_;
  double step_;
  double radius_;
  double foot_;
  double rise_;
  double needed_;               ///< the length at the grade
  std::vector<double> gained_;  ///< the share of the rise at each point of the guide
  std::vector<Polyline> arms_;  ///< where each bend may lie
};

}  // namespace

Point ontoContour(const Lattice& lattice, Point start, double level, double reach) {
  const Tract& tract = lattice.tract;
  const Point uphill = tract.gradientAt(start, lattice.spacing() / 2);
  const double slope = uphill.length();
  if (slope < kLevelGround) return start;
  Point best = start;
  double least = std::numeric_limits<double>::max();
  double shift = 0;
  for (int round = 0; round < 3; ++round) {
    const Point place = start + uphill * (shift / slope);
    const double error = level - tract.heightAt(place);
    if (std::abs(error) >= least || (round > 0 && tract.isWet(place))) break;
    best = place;
    least = std::abs(error);
    shift = std::clamp(shift + error / slope, -reach, reach);
  }
  return best;
}

Polyline withHairpins(const Lattice& lattice, const Polyline& road, double grade) {
  const double tolerance = kEarthworkRise * lattice.spacing();
  std::vector<double> heights;
  for (const Point point : road) heights.push_back(lattice.tract.heightAt(point));
  Polyline result{road.front()};
  for (std::size_t first = 0; first + 1 < road.size();) {
    // The stretch from here that is most above the grade.
    const double sign = heights[first + 1] > heights[first] ? 1 : -1;
    std::size_t last = first + 1;
    double worst = 0;
    double excess = 0;
    for (std::size_t next = first + 1; next < road.size(); ++next) {
      excess += sign * (heights[next] - heights[next - 1]) - grade * (road[next] - road[next - 1]).length();
      if (excess <= std::max(worst - tolerance / 2, 0.0)) break;
      if (excess > worst) last = next;
      worst = std::max(worst, excess);
    }
    if (worst <= tolerance) {
      result.push_back(road[++first]);
      continue;
    }
    const auto begin = road.begin() + static_cast<std::ptrdiff_t>(first);
    const Polyline bends =
        Serpentine(lattice, {begin, begin + static_cast<std::ptrdiff_t>(last - first + 1)}, grade).build();
    result.insert(result.end(), bends.begin() + 1, bends.end());
    first = last;
  }
  return result;
}

}  // namespace talweg
