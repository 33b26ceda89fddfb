find_package(fmt REQUIRED)
find_package(GDAL CONFIG REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(OpenMP REQUIRED)
find_package(Threads REQUIRED)

add_library(talweg_core SHARED)
talweg_sources(talweg_core .)
target_include_directories(talweg_core PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")
target_compile_features(talweg_core INTERFACE cxx_std_20)
# No contraction into fused multiply-adds, so that every instruction set rounds alike: rounding can turn a river.
target_compile_options(talweg_core PRIVATE -ffp-contract=off -fno-math-errno -fno-trapping-math)
target_link_libraries(talweg_core
  PUBLIC fmt::fmt Threads::Threads
  PRIVATE GDAL::GDAL nlohmann_json::nlohmann_json OpenMP::OpenMP_CXX ${CMAKE_DL_LIBS})
# Or a program's own copies of templates, optimised less, would stand in for the library's.
target_link_options(talweg_core PRIVATE LINKER:-Bsymbolic-functions)

# File formats
find_package(EXPAT REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc)
find_package(OpenEXR CONFIG REQUIRED)
find_package(ZLIB REQUIRED)
find_package(zstd CONFIG REQUIRED)
target_link_libraries(talweg_core PRIVATE EXPAT::EXPAT ICU::uc ZLIB::ZLIB zstd::libzstd_shared)
# OpenEXR's headers have very general names, so only its one user sees them.
target_link_libraries(talweg_core PRIVATE $<LINK_ONLY:OpenEXR::OpenEXR>)
set(exr_headers "$<FILTER:$<TARGET_PROPERTY:OpenEXR::OpenEXR,INTERFACE_INCLUDE_DIRECTORIES>,INCLUDE,OpenEXR|Imath>")
if(CMAKE_UNITY_BUILD)
  target_include_directories(talweg_core SYSTEM PRIVATE "${exr_headers}")
else()
  set_source_files_properties(export/rasters/exr_writer.cpp PROPERTIES
    COMPILE_OPTIONS "-isystem$<JOIN:${exr_headers},;-isystem>")
endif()
set_source_files_properties(terrain/surface/network.cpp PROPERTIES COMPILE_OPTIONS -ffp-contract=fast)

# Real places
find_package(BZip2 REQUIRED)
find_package(CURL 7.85 REQUIRED)
target_link_libraries(talweg_core PRIVATE BZip2::BZip2 CURL::libcurl)
set_source_files_properties(geo/download/http.cpp PROPERTIES COMPILE_DEFINITIONS TALWEG_VERSION="${PROJECT_VERSION}")

# These run after every stroke. -O3 vectorises their loops over cells, and rounds as -O2 does.
file(GLOB_RECURSE hot CONFIGURE_DEPENDS raster/*.cpp shading/*.cpp terrain/*.cpp sketch/hex_grid.cpp
  export/png_writer.cpp)
if(NOT CMAKE_UNITY_BUILD)
  set_property(SOURCE ${hot} APPEND PROPERTY COMPILE_OPTIONS -fno-semantic-interposition $<$<CONFIG:Release>:-O3>)
endif()
