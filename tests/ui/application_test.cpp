#include <catch2/catch.hpp>
#include <clocale>

TEST_CASE("the application keeps decimal points") {
  CHECK(std::string(std::setlocale(LC_NUMERIC, nullptr)) == "C");
}
