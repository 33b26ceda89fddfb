#include <poll.h>
#include <sys/inotify.h>
#include <sys/wait.h>
#include <unistd.h>

#include <catch2/catch.hpp>
#include <csignal>
#include <random>
#include <set>
#include <thread>

#include "core/export/export.h"
#include "core/geo/source.h"
#include "core/io/files.h"
#include "core/io/locations.h"
#include "core/methods/learning/model.h"
#include "core/methods/learning/train.h"
#include "core/project/project_file.h"
#include "core/style/style_library.h"
#include "core/training/checkpoint.h"
#include "models/backend.h"
#include "tests/support/folders.h"
#include "tests/support/hills.h"
#include "ui/files/autosave.h"

using namespace talweg;
using namespace talweg::test;

namespace {

/// Waits for a file to be changed or renamed in one folder.
class FolderWatch {
 public:
  FolderWatch(const std::filesystem::path& folder, std::uint32_t events) {
    REQUIRE(inotify_add_watch(number_, folder.c_str(), events) >= 0);
  }
  ~FolderWatch() { close(number_); }
  FolderWatch(const FolderWatch&) = delete;
  FolderWatch& operator=(const FolderWatch&) = delete;

  void wait() const {
    pollfd request{number_, POLLIN, 0};
    REQUIRE(poll(&request, 1, 120'000) == 1);
  }

 private:
  int number_ = inotify_init();
};

pid_t startVictim(const std::function<void(int turn)>& work, int turn) {
  const pid_t victim = fork();
  if (victim != 0) return victim;
  try {
    work(turn);
  } catch (...) {
    _exit(1);
  }
  while (true) pause();
}

void killVictim(pid_t victim) {
  kill(victim, SIGKILL);
  int status = 0;
  waitpid(victim, &status, 0);
  REQUIRE((WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL));
}

/// Each turn runs `work` in a new process, kills that at a random moment after it starts to write in `folder`, and
/// calls `check`. Turn 0 is left to finish. The moments close in on the time that writing takes on this machine, so
/// about half the turns are cut short. `check` says whether its turn's work was kept.
void killRepeatedly(int turns, const std::filesystem::path& folder, const std::function<void(int turn)>& work,
                    const std::function<bool(int turn)>& check) {
  const pid_t first = startVictim(
      [&work](int turn) {
        work(turn);
        _exit(0);
      },
      0);
  waitpid(first, nullptr, 0);
  REQUIRE(check(0));
  std::mt19937 random(1);
  double seconds = 0.002;
  int kept = 0;
  for (int turn = 1; turn <= turns; ++turn) {
    const FolderWatch writing(folder, IN_MODIFY);
    const pid_t victim = startVictim(work, turn);
    writing.wait();
    std::this_thread::sleep_for(std::chrono::duration<double>(std::uniform_real_distribution(0.0, seconds)(random)));
    killVictim(victim);
    CAPTURE(turn);
    const bool wasKept = check(turn);
    kept += wasKept ? 1 : 0;
    seconds *= wasKept ? 0.6 : 1.5;
  }
  CHECK(kept > 0);
  // A disk in memory can finish before the killer is woken.
  if (kept == turns) WARN("no kill came in time to cut a write short");
}

Project projectOfTurn(int turn) {
  Project project{{Raster<Hex>(300, 300, {turn % 2 == 0 ? HexClass::Hills : HexClass::Plains})}};
  project.seed = turn;
  return project;
}

/// Whether it is this turn's. It must be the whole of this or of an earlier one.
bool isOfTurn(const Project& project, int turn) {
  REQUIRE(project.seed <= static_cast<std::uint64_t>(turn));
  REQUIRE(project.sketch == projectOfTurn(static_cast<int>(project.seed)).sketch);
  return project.seed == static_cast<std::uint64_t>(turn);
}

/// Stops after one step, which writes a checkpoint.
Progress oneStep(std::stop_source& stop) {
  return {[&stop](std::string_view stage, double /*done*/) {
            if (stage == "train") stop.request_stop();
          },
          stop.get_token()};
}

}  // namespace

TEST_CASE("a save that is killed leaves a whole project") {
  const ScratchFolder folder;
  const auto file = folder / "map.talweg";
  killRepeatedly(
      150, folder.path(), [&](int turn) { saveProject(projectOfTurn(turn), file); },
      [&](int turn) { return isOfTurn(loadProject(file), turn); });
}

TEST_CASE("an autosave that is killed leaves a whole recovery copy") {
  const ScratchFolder home;
  setenv("XDG_DATA_HOME", home.path().c_str(), 1);
  const auto autosave = [](int turn) {
    static const auto kCopy = turn == 0 ? std::make_shared<ui::RecoveryCopy>() : ui::RecoveryCopy::abandoned().at(0);
    kCopy->write(projectOfTurn(turn), {"map", "/maps/map.talweg"});
  };
  killRepeatedly(100, userDataFolder() / "recovery", autosave, [](int turn) {
    const auto copies = ui::RecoveryCopy::abandoned();
    REQUIRE(copies.size() == 1);
    REQUIRE(copies.front()->name().file == "/maps/map.talweg");
    return isOfTurn(loadProject(copies.front()->projectFile()), turn);
  });
}

TEST_CASE("an export that is killed leaves whole files") {
  const ScratchFolder folder;
  const auto exportTo = [](const std::filesystem::path& file, int turn) {
    Project project{{Raster<Hex>(1, 1, {HexClass::Hills})}};
    project.seed = turn % 2;
    const ExportableLand land = exportableSketch(project, findStyles(project));
    const std::set layers{ExportLayer::Heights, ExportLayer::Normals};
    return runExport(planExport({.output = file, .size = GridSize{96, 96}, .layers = layers}, land), land).files;
  };
  for (const char* name : {"even", "odd", "out"}) std::filesystem::create_directory(folder / name);
  const std::array whole{exportTo(folder / "even/land.png", 0), exportTo(folder / "odd/land.png", 1)};
  REQUIRE(whole[0].size() >= 3);
  killRepeatedly(
      100, folder / "out", [&](int turn) { exportTo(folder / "out/land.png", turn); },
      [&](int turn) {
        bool allNew = true;
        for (std::size_t index = 0; index < whole[0].size(); ++index) {
          const std::string bytes = readFile(folder / "out" / whole[0][index].filename());
          REQUIRE((bytes == readFile(whole[0][index]) || bytes == readFile(whole[1][index])));
          allNew = allNew && bytes == readFile(whole.at(turn % 2)[index]);
        }
        return allNew;
      });
}

TEST_CASE("training that is killed goes on from its checkpoint") {
  const bool style = GENERATE(true, false);
  const ScratchFolder folder;
  const Terrain land = hills(3, 288, 288, 90);
  const auto checkpoint = checkpointPath(folder / "taught");
  const TrainingData data{{{"hills", land.heights, Mask(288, 288, 1), Mask(288, 288, 1)}}, 90};
  const auto train = [&](int /*turn*/) {
    std::stop_source stop;
    try {
      if (style)
        trainStyle(data, {folder / "taught", {{}, 1000}, bundledBase(), true}, models::torchBackend(), oneStep(stop));
      else
        methods::trainMethod({methods::placeOf("hills", land)}, {{}, folder / "taught", {{}, 1000}, true},
                             models::torchBackend(), oneStep(stop));
    } catch (const Cancelled&) {
      return;
    }
  };
  int steps = 0;
  killRepeatedly(25, folder.path(), train, [&](int /*turn*/) {
    const int now = style ? readCheckpoint(checkpoint).schedule.step : methods::readModel(checkpoint).steps;
    REQUIRE(now >= steps);
    return std::exchange(steps, now) < now;
  });
}
