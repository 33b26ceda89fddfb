# A game's build step: whenever level.txt changes, its terrain is made again for Godot.
cmake_minimum_required(VERSION 3.25)
project(Game LANGUAGES CXX)

find_package(Talweg 0.1 REQUIRED)

add_executable(bake_terrain bake_terrain.cpp)
target_link_libraries(bake_terrain PRIVATE Talweg::core)

add_custom_command(OUTPUT terrain.stamp DEPENDS bake_terrain level.txt
  COMMAND bake_terrain "${CMAKE_CURRENT_SOURCE_DIR}/level.txt" terrain
  COMMAND "${CMAKE_COMMAND}" -E touch terrain.stamp)
add_custom_target(level ALL DEPENDS terrain.stamp)
