#include "core/style/style_file.h"

#include <catch2/catch.hpp>

#include "core/io/files.h"
#include "core/sketch/text_sketch.h"
#include "core/style/style_library.h"
#include "core/terrain/generator.h"
#include "tests/support/folders.h"

using namespace talweg;
using Catch::Contains;

namespace {

std::string frozenStyle() {
  return readFile(test::sample("style-v1.safetensors"));
}

std::string withReplaced(std::string bytes, const std::string& from, const std::string& to) {
  return bytes.replace(bytes.find(from), from.size(), to);
}

}  // namespace

TEST_CASE("the frozen style of version 1 opens whole, saves the same, and makes land") {
  const Style style = readStyle(test::sample("style-v1.safetensors"));
  CHECK(style.cell == 90);
  CHECK(style.description == "A sample");
  CHECK(style.sources == std::vector<std::string>{"land.tif"});
  CHECK(style.network.layers.size() == 8);
  const test::ScratchFolder folder;
  writeStyle(style, folder / "copy.safetensors");
  CHECK(readStyle(folder / "copy.safetensors").checksum == style.checksum);
  const Project project{parseTextSketch("nn\nnn\n"), (folder / "copy.safetensors").string()};
  CHECK(generate(project, findStyles(project)).heights(60, 50) > 0);
}

TEST_CASE("a truncated style is refused at any length") {
  const test::ScratchFolder folder;
  const std::string bytes = frozenStyle();
  for (std::size_t length = 0; length < bytes.size(); length += 1 + length / 3)
    CHECK_THROWS_WITH(readStyle(folder.write("cut.safetensors", bytes.substr(0, length))),
                      Contains("cut.safetensors") && (Contains("truncated") || Contains("empty")));
}

TEST_CASE("a style of another kind, a newer version or with a changed byte says so") {
  const test::ScratchFolder folder;
  const auto open = [&](const std::string& bytes) { return readStyle(folder.write("odd.safetensors", bytes)); };
  CHECK_THROWS_WITH(open("PK\3\4 a zip of pickles, say"), Contains("not a Talweg style"));
  CHECK_THROWS_WITH(open(withReplaced(frozenStyle(), "talweg-style", "pytorch-file")), Contains("another kind"));
  CHECK_THROWS_AS(open(withReplaced(frozenStyle(), R"("version":"1")", R"("version":"2")")), NewerVersionError);
  std::string bytes = frozenStyle();
  bytes[bytes.size() * 3 / 4 / 4 * 4] ^= 1;
  CHECK_THROWS_WITH(open(bytes), Contains("checksum"));
}

TEST_CASE("a style with a true checksum and impossible numbers is refused") {
  const test::ScratchFolder folder;
  const auto style = std::make_shared<Style>(*findStyle("lowland"));
  style->network.layers.back().biases[0] = 1e30F;
  const Project project{{Raster<Hex>(1, 1, {HexClass::Hills})}};
  CHECK_THROWS_WITH(generate(project, {{project.style, style}}), Catch::Contains("its network makes no land"));
  style->classes.back().height = 0;
  writeStyle(*style, folder / "flat.safetensors");
  CHECK_THROWS_WITH(readStyle(folder / "flat.safetensors"),
                    Catch::Contains("flat.safetensors") && Catch::Contains("no height"));
}

TEST_CASE("bundled styles are small, credited, and never saw the places for measuring") {
  const std::vector<StyleEntry> entries = listStyles();
  CHECK(entries.size() >= 8);
  for (const StyleEntry& entry : entries) {
    INFO(entry.name);
    const Style style = readStyle(entry.path);
    CHECK(std::filesystem::file_size(entry.path) < 3'000'000);
    CHECK_THAT(style.credit, Contains("public domain"));
    CHECK(style.thumbnail.width() > 100);
    for (const std::string& source : style.sources)
      CHECK_THAT(source, !Contains("N47E010") && !Contains("N50E011") && !Contains("N43E006") && !Contains("N42E001"));
  }
}

TEST_CASE("styles are found in any letter case, and a changed one is noticed") {
  CHECK_THROWS_WITH(findStyle("moon"), Contains("moon") && Contains("alps"));
  Project project{parseTextSketch("n\n"), "ALPS"};
  recordOrigin(project, findStyles(project));
  CHECK(originChanges(project, findStyles(project)).styles.empty());
  CHECK(originChanges(project, {{"ALPS", findStyle("uplands")}}).styles == std::vector<std::string>{"ALPS"});
}
