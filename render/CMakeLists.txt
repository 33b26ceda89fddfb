find_package(OpenGL REQUIRED COMPONENTS EGL OpenGL)
find_package(OpenSceneGraph 3.6 REQUIRED COMPONENTS osgUtil)

add_library(talweg_render STATIC)
talweg_sources(talweg_render .)
target_include_directories(talweg_render SYSTEM PUBLIC ${OPENSCENEGRAPH_INCLUDE_DIRS})
target_compile_options(talweg_render PRIVATE -fno-math-errno)
target_link_libraries(talweg_render PUBLIC talweg_core PRIVATE ${OPENSCENEGRAPH_LIBRARIES} OpenGL::EGL OpenGL::OpenGL)
