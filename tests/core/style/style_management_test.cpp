#include "core/style/style_management.h"

#include <catch2/catch.hpp>

#include "core/io/files.h"
#include "core/sketch/text_sketch.h"
#include "core/training/training_job.h"
#include "tests/support/folders.h"

using namespace talweg;
using namespace talweg::test;
using Catch::Contains;

namespace {

struct OwnStyles {
  const std::filesystem::path alps = findStyleEntry("alps")->path;
  const std::filesystem::path uplands = findStyleEntry("uplands")->path;
  ScratchFolder folder;

  ~OwnStyles() {
    std::error_code absent;
    std::filesystem::remove_all(userStyleFolder(), absent);
  }

  static std::string names() {
    std::string all;
    for (const StyleEntry& entry : listStyles())
      if (!entry.bundled) all += entry.name + ';';
    return all;
  }

  static bool holds(const std::string& name, const std::filesystem::path& file) {
    return readFile(findStyleEntry(name)->path) == readFile(file);
  }
};

}  // namespace

TEST_CASE_METHOD(OwnStyles, "a style is imported, renamed, exported and deleted with its bytes unchanged") {
  importStyle(alps, "Šumava 1.5");
  CHECK(names() == "Šumava 1.5;");
  renameStyle("šumava 1.5", "ŠUMAVA 1.5");
  CHECK(names() == "ŠUMAVA 1.5;");
  renameStyle("Šumava 1.5", "home");
  exportStyle("home", folder / "out.safetensors");
  CHECK(holds("alps", folder / "out.safetensors"));
  deleteStyle("HOME");
  CHECK(names().empty());
  CHECK_THROWS_AS(deleteStyle("home"), MissingStyleError);
}

TEST_CASE_METHOD(OwnStyles, "a style is replaced only when that is asked for, and a bundled one never") {
  importStyle(alps, "one");
  importStyle(uplands, "two");
  CHECK_THROWS_WITH(importStyle(uplands, "ONE"), Contains("already"));
  CHECK_THROWS_WITH(renameStyle("two", "One"), Contains("already"));
  CHECK(holds("one", alps));
  renameStyle("two", "One", Overwrite::Yes);
  CHECK(names() == "One;");
  CHECK(holds("one", uplands));
  importStyle(alps, "ONE", Overwrite::Yes);
  CHECK(names() == "ONE;");
  CHECK(holds("one", alps));

  CHECK_THROWS_WITH(importStyle(uplands, "Alps", Overwrite::Yes), Contains("bundled"));
  CHECK_THROWS_WITH(renameStyle("one", "alps", Overwrite::Yes), Contains("bundled"));
  CHECK_THROWS_WITH(renameStyle("alps", "mine"), Contains("bundled"));
  CHECK(freeStyleName("one") == "one 2");
  CHECK(freeStyleName("other") == "other");
}

TEST_CASE_METHOD(OwnStyles, "a bad file or a name that is no plain file name changes nothing") {
  importStyle(alps, "kept");
  const auto cut = folder.write("cut.safetensors", readFile(alps).substr(0, 5000));
  CHECK_THROWS_WITH(importStyle(cut, "kept", Overwrite::Yes), Contains("cut.safetensors"));
  for (const std::string& name : std::vector<std::string>{"", "..", "../up", "a/b", "a\\b", ".hidden", " a", "a\nb",
                                                          "\xFF", std::string(300, 'a')}) {
    CAPTURE(name);
    CHECK_THROWS_WITH(importStyle(alps, name), Contains("plain file name"));
    CHECK_THROWS_WITH(renameStyle("kept", name), Contains("plain file name"));
  }
  CHECK(names() == "kept;");
  CHECK(holds("kept", alps));
}

TEST_CASE("a project follows a renamed style on its hexes and in its checksums") {
  Project project{parseTextSketch("..")};
  project.sketch[{1, 0}].style = "Old";
  project.styleChecksums = {{"Old", "1"}, {"alps", "2"}};
  CHECK(usesStyle(project, "old"));
  followRename(project, "old", "new");
  CHECK(!usesStyle(project, "old"));
  CHECK(project.style == "alps");
  CHECK(project.sketch[{0, 0}].style.empty());
  CHECK(project.sketch[{1, 0}].style == "new");
  CHECK(project.styleChecksums == std::map<std::string, std::string>{{"new", "1"}, {"alps", "2"}});
}

TEST_CASE("a training job of version 1 opens, and is written as it was") {
  const TrainingJob job{"Šumava", "Wooded ridges", {"/maps/N49E013.hgt", "/maps/lipno"}, 300};
  CHECK(readTrainingJob(sample("training-v1")) == job);
  const ScratchFolder folder;
  writeTrainingJob(job, folder / "job");
  CHECK(readTrainingJob(folder / "job") == job);
}

TEST_CASE("a training job of version 2 has a method") {
  TrainingJob job{"spatial-gan", "", {"/maps/N49E013.hgt"}, 1200};
  job.method = {methods::Method::SpatialGan, methods::Preset::Paper, 5};
  CHECK(readTrainingJob(sample("training-v2")) == job);
  const ScratchFolder folder;
  writeTrainingJob(job, folder / "job");
  CHECK(readTrainingJob(folder / "job") == job);
}

TEST_CASE_METHOD(OwnStyles, "a trained style replaces only the style that the user agreed to lose") {
  importStyle(alps, "mine");
  std::filesystem::copy_file(uplands, folder / "style.safetensors");  // as when the program ended just after training
  TrainingJob job{"mine", "", {"gone.tif"}, 60, "another checksum"};
  CHECK(runTrainingJob(job, folder.path(), {}) == "mine 2");
  CHECK(holds("mine", alps));
  job.replaces = findStyle("mine")->checksum;
  CHECK(runTrainingJob(job, folder.path(), {}) == "mine");
  CHECK(holds("mine", uplands));
}
