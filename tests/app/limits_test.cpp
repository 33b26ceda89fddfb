#include <fmt/core.h>
#include <zlib.h>

#include <catch2/catch.hpp>
#include <map>

#include "tests/support/command.h"
#include "tests/support/folders.h"

using namespace talweg;
using Catch::Contains;

namespace {

/// Several times what `talweg` needs to start, and far below what any of these files claims.
constexpr test::CommandLimits kMemoryCap{.memoryBytes = 400'000'000};

std::string repeated(std::string_view part, int times) {
  std::string whole;
  for (int time = 0; time < times; ++time) whole += part;
  return whole;
}

std::string bigEndian(std::uint32_t number) {
  std::string bytes;
  for (const unsigned shift : {24U, 16U, 8U, 0U}) bytes += static_cast<char>(number >> shift);
  return bytes;
}

std::string pngClaiming(std::uint32_t side, char bits) {
  const auto chunk = [](const std::string& body) {
    const auto length = static_cast<std::uint32_t>(body.size());
    return bigEndian(length - 4) + body + bigEndian(crc32(0, reinterpret_cast<const Bytef*>(body.data()), length));
  };
  return "\x89PNG\r\n\x1a\n" + chunk("IHDR" + bigEndian(side) + bigEndian(side) + bits + std::string(4, '\0')) +
         chunk("IDATx") + chunk("IEND");
}

std::string tensorFileWith(const std::string& header) {
  const std::string length = bigEndian(static_cast<std::uint32_t>(header.size()));
  return std::string(length.rbegin(), length.rend()) + std::string(4, '\0') + header;
}

void checkRefusal(const std::vector<std::string>& arguments, const std::string& name) {
  const test::CommandResult result = test::runTalweg(arguments, kMemoryCap);
  CAPTURE(name);
  CHECK((result.status == 1 || result.status == 2));
  CHECK_THAT(result.errors, Contains(name) && !Contains("memory", Catch::CaseSensitive::No) && !Contains("alloc"));
}

}  // namespace

TEST_CASE("what is past a limit is refused by name, under a cap on memory") {
  const test::ScratchFolder folder;
  const std::string output = folder / "out.tif";
  const std::string island = folder.write("island.txt", "~~~\n~n~\n~~~");
  REQUIRE(test::runTalweg({"generate", island, "-o", output, "--threads", "2"}, kMemoryCap).status == 0);
  const std::string project = R"({"format": "talweg-project", "version": 1, "hexes": )";
  const std::string map = R"(<map orientation="hexagonal" staggeraxis="y" staggerindex="odd" )";

  SECTION("sketches and rasters") {
    folder.write("claims.r16.json", R"({"format": "talweg-heightmap", "version": 1, "width": 40000, "height": 40000,
                                        "cell": 1, "minHeight": 0, "maxHeight": 1})");
    const std::map<std::string, std::string> files{
        {"wide.txt", repeated("~", 1025)},
        {"tall.talweg", project + "[" + repeated(R"("~",)", 1024) + R"("~"]})"},
        {"deep.talweg", project + repeated("[", 1'000'000)},
        {"deep.tmx", map + ">" + repeated("<group>", 100'000)},
        {"claims.tmx", map + R"(width="90000" height="90000"><layer><data encoding="csv">1</data></layer></map>)"},
        {"entities.tmx", R"(<!DOCTYPE map [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;&a;">]>)" + map + ">&b;</map>"},
        {"painted.png", pngClaiming(40'000, 8)},
        {"heights.png", pngClaiming(40'000, 16)},
        {"claims.pgm", "P5\n40000 40000\n65535\nxx"},
        {"claims.asc", "ncols 40000\nnrows 40000\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2 3\n"},
        {"claims.r16", "xx"}};
    for (const auto& [name, bytes] : files) checkRefusal({"export", folder.write(name, bytes), "-o", output}, name);
  }
  SECTION("files of gigabytes") {
    for (const char* name : {"large.txt", "large.talweg", "large.tmx", "large.csv", "large.json", "large.map"}) {
      std::filesystem::resize_file(folder.write(name, "~"), 3'000'000'000);
      checkRefusal({"generate", folder / name, "-o", output}, name);
    }
  }
  SECTION("styles and models") {
    const std::string huge = R"("a": {"dtype": "F32", "shape": [40000, 40000], "data_offsets": [0, 6400000000]})";
    for (const std::string kind : {"style", "model"}) {
      const std::string about = fmt::format(R"({{"__metadata__": {{"format": "talweg-{}", "version": "1"}}, )", kind);
      for (const std::string& bytes :
           {tensorFileWith(about + huge + "}"), tensorFileWith(repeated("[", 500'000)), repeated("\x7f", 64)}) {
        const std::string file = folder.write("claims.safetensors", bytes);
        const char* method = kind == "style" ? "talweg" : "dual-critic";
        checkRefusal({"generate", island, "--method", method, "--" + kind, file, "-o", output}, "claims.safetensors");
      }
    }
  }
}
