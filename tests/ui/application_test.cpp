#include <QSurfaceFormat>
#include <catch2/catch.hpp>
#include <clocale>

TEST_CASE("the application keeps decimal points and asks for a depth buffer") {
  CHECK(std::string(std::setlocale(LC_NUMERIC, nullptr)) == "C");
  CHECK(QSurfaceFormat::defaultFormat().depthBufferSize() == 24);
}
