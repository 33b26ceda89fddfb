find_package(CLI11 REQUIRED)

add_executable(talweg)
file(GLOB files CONFIGURE_DEPENDS *.cpp *.h)
talweg_files(talweg ${files})
talweg_sources(talweg commands)
target_compile_definitions(talweg PRIVATE TALWEG_VERSION="${PROJECT_VERSION}")
target_compile_options(talweg PRIVATE -O1)
target_precompile_headers(talweg PRIVATE <CLI/CLI.hpp> <filesystem>)
target_link_libraries(talweg PRIVATE talweg_core CLI11::CLI11 ${CMAKE_DL_LIBS})

# Qt, OpenSceneGraph and libtorch are slow to load, so each sits in a module that a command opens when it needs it.
function(talweg_module name library)
  add_library(talweg_${name}_module MODULE)
  talweg_files(talweg_${name}_module modules/${name}_module.cpp)
  set_target_properties(talweg_${name}_module PROPERTIES PREFIX "" OUTPUT_NAME ${name})
  target_link_libraries(talweg_${name}_module PRIVATE ${library})
  add_dependencies(talweg talweg_${name}_module)
endfunction()

talweg_module(models talweg_models)

talweg_module(picture talweg_render)

talweg_module(window talweg_ui)
