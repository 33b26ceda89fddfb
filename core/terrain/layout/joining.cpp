#include "core/terrain/layout/joining.h"

#include "core/raster/field_math.h"
#include "core/raster/filters.h"

namespace talweg {
namespace {

/// In style cells: the blurs that part the bands, and how far each band fades, from the finest.
constexpr std::array<double, 2> kBandBlurs{6, 24};
constexpr std::array<double, 3> kBandFades{16, 48, 128};

bool wraps(const Frame& frame) {
  return frame.periodAcross > 0 || frame.periodDown > 0;
}

/// Along one axis, a cell and its twin in the overlap.
struct Twins {
  int own = 0;
  int twin = 0;
  float twinShare = 0;
};

std::vector<Twins> twinsAlong(int size, int first, int period, double fade) {
  std::vector<Twins> cells;
  for (int index = 0; period == 0 && index < size; ++index) cells.push_back({index, index, 0});
  const auto width = static_cast<float>(std::min({fade, period / 2.0, 1.0 * first, 1.0 * size - first - period}));
  for (int index = 0; index < period; ++index) {
    const bool early = 2 * index < period;
    const float toEnd = static_cast<float>(early ? index : period - 1 - index) + 0.5F;
    const int own = first + index;
    if (toEnd < width)
      cells.push_back({own, early ? own + period : own - period, smoothStep(width, -width, toEnd)});
    else
      cells.push_back({own, own, 0});
  }
  return cells;
}

Field unfolded(const Field& period, const Layout& layout) {
  return resampleNearest(period, between(onePeriod(layout.frame, layout.grid), layout.grid));
}

template <typename Change>
void changeFields(Layout& layout, const Change& change) {
  for (Field* field :
       {&layout.height, &layout.ruggedness, &layout.byClass, &layout.seaDepth, &layout.shore, &layout.lake})
    if (!field->empty()) *field = change(*field);
  for (StyleWeight& share : layout.styles) share.weight = change(share.weight);
}

}  // namespace

Sampling onePeriod(const Frame& frame, const Sampling& grid) {
  Sampling period = grid;
  period.joins = {frame.periodAcross > 0, frame.periodDown > 0};
  if (period.joins.across) {
    period.corner.x = 0;
    period.width = static_cast<int>(frame.periodAcross / grid.cell);
  }
  if (period.joins.down) {
    period.corner.y = 0;
    period.height = static_cast<int>(frame.periodDown / grid.cell);
  }
  return period;
}

Field folded(const Field& field, const Frame& frame, const Sampling& grid, double fade) {
  if (!wraps(frame) || field.empty()) return field;
  const auto cells = [&](double length) { return static_cast<int>(length / grid.cell); };
  const auto columns = twinsAlong(grid.width, cells(-grid.corner.x), cells(frame.periodAcross), fade / grid.cell);
  const auto rows = twinsAlong(grid.height, cells(-grid.corner.y), cells(frame.periodDown), fade / grid.cell);
  const auto mixed = [](float own, float twin, float share) { return share > 0 ? std::lerp(own, twin, share) : own; };
  return tabulate(static_cast<int>(columns.size()), static_cast<int>(rows.size()), [&](int x, int y) {
    const auto inRow = [&, column = columns[x]](int row) {
      return mixed(field(column.own, row), field(column.twin, row), column.twinShare);
    };
    return mixed(inRow(rows[y].own), inRow(rows[y].twin), rows[y].twinShare);
  });
}

void joinEnds(Layout& layout) {
  if (!wraps(layout.frame)) return;
  const double fade = std::clamp(layout.frame.hexCells / 2, kBandFades.front(), kBandFades.back());
  changeFields(layout,
               [&](const Field& field) { return unfolded(folded(field, layout.frame, layout.grid, fade), layout); });
}

void joinEnds(const Layout& layout, Field& heights) {
  if (!wraps(layout.frame)) return;
  const auto fold = [&](const Field& band, double fade) { return folded(band, layout.frame, layout.grid, fade); };
  Field sum = fold(Field(heights.width(), heights.height()), 0);
  for (std::size_t band = 0; band < kBandBlurs.size(); ++band) {
    Field broader = blur(heights, static_cast<float>(kBandBlurs[band] / layout.grid.cell));
    sum = combine(std::plus<>(), sum, fold(combine(std::minus<>(), heights, broader), kBandFades[band]));
    heights = std::move(broader);
  }
  heights = unfolded(combine(std::plus<>(), sum, fold(heights, kBandFades.back())), layout);
}

void keepOnePeriod(Layout& layout) {
  if (!wraps(layout.frame)) return;
  changeFields(layout, [&](const Field& field) { return folded(field, layout.frame, layout.grid, 0); });
  layout.grid = onePeriod(layout.frame, layout.grid);
}

}  // namespace talweg
