#include "core/io/text.h"

#include <catch2/catch.hpp>

#include "core/io/error.h"
#include "core/io/json.h"
#include "core/io/xml.h"
#include "tests/support/folders.h"

using namespace talweg;
using Catch::Contains;

namespace {

std::string widened(std::u32string_view text, int bytes, bool bigEndian) {
  std::string result;
  for (const char32_t character : text)
    for (int byte = 0; byte < bytes; ++byte)
      result += static_cast<char>(character >> 8 * (bigEndian ? bytes - 1 - byte : byte));
  return result;
}

}  // namespace

TEST_CASE("every encoding and line ending decodes to the same text") {
  const std::string clean = "Küste\n~ ^ €\n";
  CHECK(decodeText(clean) == clean);
  CHECK(decodeText("\xEF\xBB\xBF" + clean) == clean);
  CHECK(decodeText("K\xFCste\r~ ^ \x80\r\n\x1A") == clean);
  for (const int bytes : {2, 4}) {
    for (const bool bigEndian : {false, true}) {
      CHECK(decodeText(widened(U"\uFEFFKüste\r\n~ ^ €\r\n", bytes, bigEndian)) == clean);
      CHECK(decodeText(widened(U"Küste\n~ ^ €\n", bytes, bigEndian)) == clean);
    }
  }
  CHECK(decodeText("\xF8"
                   "eka",
                   "windows-1250") == "řeka");
}

TEST_CASE("numbers are read whole or not at all") {
  CHECK(parseNumber(" +1.5e3\u00A0") == 1500);
  CHECK(parseInteger("-12") == -12);
  for (const char* text : {"", "1,5", "1.5m", "nan", "inf", "1e999", "+-1", "0x10"}) CHECK_FALSE(parseNumber(text));
  CHECK_FALSE(parseInteger("1.0"));
  CHECK_FALSE(parseInteger("99999999999999999999"));
}

TEST_CASE("case folds in any script, and excerpts are safe to print") {
  CHECK(foldCase("ŘEKA Straße ГОРА") == "řeka strasse гора");
  CHECK(excerpt("a\x1B[2J\xFF") == "\"a?[2J?\"");
  CHECK(printable("žžžž", 2) == "žž...");
}

TEST_CASE("a JSON fault names its place") {
  const JsonValue document = JsonValue::parse(R"({"a": [1, {"b": "x"}]})", "f.json");
  CHECK_THROWS_WITH(document["a"].items()[1]["b"].number(0, 9), "f.json: a[1].b must be a number from 0 to 9");
  CHECK_THROWS_WITH(document["c"], "f.json: has no \"c\"");
  CHECK_THROWS_WITH(JsonValue::parse("{\n  ?}", "f.json"), Contains("line 2, column 3"));
  CHECK_THROWS_WITH(JsonValue::parse(std::string(100'000, '['), "f.json"), Contains("nested"));
  CHECK(JsonValue::parse(jsonText("\"" + std::string(99, '[')), "f.json").text().size() == 100);
}

TEST_CASE("XML follows its declared encoding, and refuses entities and deep nesting") {
  const test::ScratchFolder folder;
  CHECK(readXml(folder.write("a", "<?xml version='1.0' encoding='windows-1250'?><a n='\xF8&amp;'/>")).attribute("n") ==
        "ř&");
  CHECK_THROWS_WITH(readXml(folder.write("b", "<!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;</a>")), Contains("entities"));
  std::string deep;
  for (int level = 0; level < 1000; ++level) deep += "<a>";
  CHECK_THROWS_WITH(readXml(folder.write("c", deep)), Contains("nested"));
}
