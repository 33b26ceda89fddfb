cmake_minimum_required(VERSION 3.25)
project(Talweg VERSION 0.1.0 DESCRIPTION "Terrain from a hex sketch" LANGUAGES C CXX)

option(TALWEG_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(TALWEG_WERROR "Treat compiler warnings as errors" ON)
include(CTest)
include(cmake/Toolchain.cmake)
include(cmake/Targets.cmake)

# Programs find their modules and resources relative to themselves, so the build tree is laid out like an installed one.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib/talweg")
file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/share")
file(CREATE_LINK "${PROJECT_SOURCE_DIR}/resources" "${PROJECT_BINARY_DIR}/share/talweg" SYMBOLIC)

add_subdirectory(core)
add_subdirectory(models)
add_subdirectory(render)
add_subdirectory(ui)
add_subdirectory(translations)
add_subdirectory(app)
if(BUILD_TESTING)
  add_subdirectory(tests)
endif()
