find_package(Catch2 REQUIRED)
find_package(GDAL CONFIG REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(rapidcheck REQUIRED)
include(Catch)

# Tests compile several times faster unoptimised; the code that they test stays optimised.
add_compile_options(-O0)
# Not so a benchmark: the linker would take its slow copies of inline functions for the product's.
set(benchmark_options -O2)

add_library(talweg_test_support STATIC)
talweg_sources(talweg_test_support support)
target_link_libraries(talweg_test_support
  PUBLIC talweg_core Catch2::Catch2 rapidcheck GDAL::GDAL nlohmann_json::nlohmann_json)

# One program for the tests below tests/<folder>. Further arguments are libraries.
function(talweg_tests folder)
  add_executable(${folder}_tests)
  talweg_sources(${folder}_tests ${folder})
  target_precompile_headers(${folder}_tests PRIVATE <catch2/catch.hpp> <filesystem>)
  target_link_libraries(${folder}_tests PRIVATE talweg_test_support ${ARGN})
endfunction()

talweg_tests(core)
catch_discover_tests(core_tests TEST_PREFIX "core: " PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED:")

find_package(ZLIB REQUIRED)
talweg_tests(app ZLIB::ZLIB)
add_dependencies(app_tests talweg)
catch_discover_tests(app_tests TEST_PREFIX "app: " PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED:")

foreach(name IN ITEMS ground heightmap import speed)
  add_executable(${name}_benchmark EXCLUDE_FROM_ALL)
  talweg_files(${name}_benchmark benchmarks/${name}_benchmark.cpp)
  target_link_libraries(${name}_benchmark PRIVATE talweg_test_support)
  target_compile_options(${name}_benchmark PRIVATE ${benchmark_options})
endforeach()
add_dependencies(import_benchmark talweg)

# models
talweg_tests(models talweg_models)
add_test(NAME "models" COMMAND models_tests)

# render
talweg_tests(render talweg_render)
catch_discover_tests(render_tests TEST_PREFIX "render: ")

add_executable(view_benchmark)
talweg_files(view_benchmark benchmarks/view_benchmark.cpp)
target_link_libraries(view_benchmark PRIVATE talweg_render)
target_compile_options(view_benchmark PRIVATE ${benchmark_options})

# ui
find_package(Qt6 REQUIRED COMPONENTS LinguistTools Test Widgets)
talweg_tests(ui talweg_ui Qt6::Test)
target_precompile_headers(ui_tests PRIVATE
  <QApplication> <QDialog> <QMainWindow> <QMessageBox> <QSplitter> <QTest> <QUndoStack>)
target_compile_definitions(ui_tests PRIVATE TALWEG_LUPDATE="$<TARGET_FILE:Qt6::lupdate>")
add_dependencies(ui_tests talweg)
catch_discover_tests(ui_tests TEST_PREFIX "ui: " PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED:")

set(invoke _ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv)
add_library(queued_calls OBJECT EXCLUDE_FROM_ALL)
talweg_files(queued_calls races/queued_calls.cpp)
target_compile_definitions(queued_calls PRIVATE TALWEG_INVOKE="${invoke}")
target_link_libraries(queued_calls PRIVATE Qt6::Core)
if(CMAKE_CXX_FLAGS MATCHES "sanitize=thread")
  target_link_libraries(ui_tests PRIVATE queued_calls)
  target_link_options(ui_tests PRIVATE "LINKER:--wrap=${invoke}")
endif()

add_test(NAME "ui: painting at a fractional pixel ratio" COMMAND ui_tests "[pixels]")
set_tests_properties("ui: painting at a fractional pixel ratio" PROPERTIES ENVIRONMENT QT_SCALE_FACTOR=1.5)
add_test(NAME "ui: painting with no OpenGL" COMMAND ui_tests "[pixels]")
set_tests_properties("ui: painting with no OpenGL" PROPERTIES ENVIRONMENT __EGL_VENDOR_LIBRARY_FILENAMES=/dev/null)

add_executable(editor_benchmark EXCLUDE_FROM_ALL)
talweg_files(editor_benchmark benchmarks/editor_benchmark.cpp ui/driver/editor_driver.cpp)
target_link_libraries(editor_benchmark PRIVATE talweg_ui talweg_test_support Qt6::Test)
target_compile_options(editor_benchmark PRIVATE ${benchmark_options})

# A program of its own, since it forks: OpenMP and libtorch must not have started threads.
talweg_tests(kills talweg_models talweg_ui)
catch_discover_tests(kills_tests TEST_PREFIX "kills: ")

add_subdirectory(fuzz)

add_executable(bake_terrain EXCLUDE_FROM_ALL) # only so that clang-tidy sees it
talweg_files(bake_terrain ../examples/build-step/bake_terrain.cpp)
target_link_libraries(bake_terrain PRIVATE talweg_core)
add_test(NAME "installed" COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/install/installed" "${PROJECT_BINARY_DIR}")
