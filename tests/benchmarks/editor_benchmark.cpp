// How live the real window feels. Run it with a display: xvfb-run -s '-screen 0 1600x1000x24' editor_benchmark
#include <fmt/core.h>

#include <QElapsedTimer>

#include "core/sketch/templates.h"
#include "tests/ui/driver/editor_driver.h"
#include "ui/application/application.h"

using namespace talweg;
using namespace talweg::test;

namespace {

using Milliseconds = std::vector<double>;

double elapsed(const QElapsedTimer& timer) {
  return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

double median(Milliseconds times) {
  std::sort(times.begin(), times.end());
  return times[times.size() / 2];
}

void print(std::string_view what, const Milliseconds& times, std::string_view aim = {}) {
  fmt::print("  {:<50} median {:7.1f} ms   longest {:7.1f} ms   {}\n", what, median(times),
             *std::max_element(times.begin(), times.end()), aim);
}

void printRatio(std::string_view what, const Milliseconds& times, const Milliseconds& baseline) {
  fmt::print("  {:<50} {:.2f}\n", what, median(times) / median(baseline));
}

/// The gaps between the ticks of a timer that is always due: how long the UI thread was away from its event loop.
class StallMeter {
 public:
  StallMeter() {
    timer_.setTimerType(Qt::PreciseTimer);
    timer_.callOnTimeout([this] {
      gaps_.push_back(elapsed(last_));
      last_.start();
    });
    timer_.start(2);
    last_.start();
  }
  const Milliseconds& gaps() const { return gaps_; }

 private:
  QTimer timer_;
  QElapsedTimer last_;
  Milliseconds gaps_;
};

void idle(int milliseconds) {
  QEventLoop loop;
  QTimer::singleShot(milliseconds, Qt::PreciseTimer, &loop, &QEventLoop::quit);
  loop.exec();
}

void useContinent(EditorDriver& editor, int side) {
  editor.document().replace({sketchFromTemplate(MapTemplate::Continent, side, side, 1)}, {});
  editor.waitForView();
}

void measureStrokes(EditorDriver& editor) {
  fmt::print("24 x 24 hexes\n");
  useContinent(editor, 24);
  const ui::LiveTerrain& terrain = editor.workspace().terrain;
  Milliseconds baseline;
  for (int run = 0; run < 3; ++run) {
    const StyleSet styles = editor.workspace().styles.available(editor.document().project());
    QElapsedTimer timer;
    timer.start();
    generate(editor.document().project(), styles);
    baseline.push_back(elapsed(timer));
  }

  bool shown = false;
  const QObject listener;
  QObject::connect(&editor.viewport(), &ui::Viewport::terrainShown, &listener, [&] { shown = terrain.isCurrent(); });
  Milliseconds made;
  Milliseconds onScreen;
  Milliseconds interrupting;
  Milliseconds refined;
  const StallMeter stalls;
  for (int stroke = 0; stroke < 16; ++stroke) {
    // The last hex is painted by the release itself, so no work on it can have begun before.
    editor.key(stroke % 2 == 0 ? Qt::Key_6 : Qt::Key_5);
    const int row = 8 + stroke / 2;
    editor.press(editor.canvas(), editor.onCanvas({9, row}));
    for (int column = 10; column < 14; ++column) {
      idle(40);
      editor.hover({column, row});
    }
    QElapsedTimer timer;
    timer.start();
    shown = false;
    editor.release(editor.canvas(), editor.onCanvas({14, row}));
    waitUntil("a terrain", [&] { return terrain.isCurrent(); });
    made.push_back(elapsed(timer));
    waitUntil("a frame", [&] { return shown; });
    onScreen.push_back(elapsed(timer));
    if (stroke % 2 == 0) {
      idle(300);  // a click in the middle of the refinement
      editor.key(Qt::Key_1);
      timer.start();
      editor.stroke({{11, row}});
      waitUntil("a terrain", [&] { return terrain.isCurrent(); });
      interrupting.push_back(elapsed(timer));
    } else {
      editor.waitForView();
      refined.push_back(elapsed(timer));
    }
  }
  print("baseline: generate() alone, at full detail", baseline);
  print("end of a stroke to the first terrain", made, "aim: 150 ms");
  print("  and until the 3D view shows it", onScreen);
  print("  when it cancels a refinement", interrupting, "aim: 150 ms");
  print("end of a stroke to full detail in the 3D view", refined);
  print("UI thread away from its events", stalls.gaps(), "aim: never 50 ms");
  printRatio("first terrain / baseline", made, baseline);
}

/// From each move of a brush onto another hex until the canvas has drawn it, while the land is generated behind.
Milliseconds measurePainting(EditorDriver& editor, int side) {
  fmt::print("Painting on {0} x {0} hexes\n", side);
  useContinent(editor, side);
  editor.workspace().tools.changeSettings([](ui::ToolSettings& settings) { settings.size = 4; });
  Milliseconds moves;
  const StallMeter stalls;
  for (int stroke = 0; stroke < 4; ++stroke) {
    editor.key(stroke % 2 == 0 ? Qt::Key_5 : Qt::Key_3);
    const auto along = [&](int step) {
      return editor.canvas().toWidget(Point{0.1 + 0.01 * step, 0.4 + 0.2 * std::sin(0.1 * step + stroke)} * side);
    };
    editor.press(editor.canvas(), along(0));
    for (int step = 1; step <= 80; ++step) {
      const HexIndex before = hexAt(editor.workspace().tools.pointer().value());
      QElapsedTimer timer;
      timer.start();
      editor.moveTo(editor.canvas(), along(step));
      QCoreApplication::sendPostedEvents();
      if (hexAt(editor.workspace().tools.pointer().value()) != before) moves.push_back(elapsed(timer));
      idle(8);
    }
    editor.release(editor.canvas(), along(80));
  }
  editor.waitForView();
  print("a move of the brush, drawn", moves, "aim: 16 ms");
  print("UI thread away from its events", stalls.gaps(), "aim: never 50 ms");
  Milliseconds redraws;
  for (int frame = 0; frame < 20; ++frame) {
    QElapsedTimer timer;
    timer.start();
    editor.canvas().repaint();
    redraws.push_back(elapsed(timer));
  }
  print("the whole canvas, as when panning", redraws);
  return moves;
}

}  // namespace

int main(int count, char** arguments) try {
  const ui::Application application(count, arguments);
  EditorDriver editor;
  measureStrokes(editor);
  const Milliseconds small = measurePainting(editor, 24);
  printRatio("a move on 256 x 256 / on 24 x 24", measurePainting(editor, 256), small);
  return 0;
} catch (const std::exception& error) {
  fmt::print(stderr, "{}\n", error.what());
  return 1;
}
