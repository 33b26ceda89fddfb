#include "core/geo/map/areas.h"

namespace talweg {

void forEachArea(Mask marked, const std::function<void(const Area&)>& visit) {
  Area area;
  const auto join = [&](int x, int y) {
    if (!marked.contains(x, y)) {
      area.atEdge = true;
    } else if (marked(x, y) != 0) {
      marked(x, y) = 0;
      area.cells.push_back(y * marked.width() + x);
    }
  };
  for (int start = 0; start < marked.size(); ++start) {
    if (marked[start] == 0) continue;
    area.cells.assign(1, start);
    area.atEdge = false;
    marked[start] = 0;
    for (std::size_t next = 0; next < area.cells.size();) {  // it grows on the way
      const int cell = area.cells[next++];
      const int x = cell % marked.width();
      const int y = cell / marked.width();
      join(x - 1, y);
      join(x + 1, y);
      join(x, y - 1);
      join(x, y + 1);
    }
    visit(area);
  }
}

}  // namespace talweg
