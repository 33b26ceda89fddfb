# Debian's TorchConfig.cmake changes global flags and needs many more packages, so the two libraries are found directly.
# With a CUDA build of libtorch on CMAKE_PREFIX_PATH, its CUDA library is linked too.
find_path(TORCH_INCLUDE_DIR ATen/ATen.h REQUIRED)
find_library(TORCH_CPU_LIBRARY torch_cpu REQUIRED)
find_library(TORCH_C10_LIBRARY c10 REQUIRED)
find_library(TORCH_CUDA_LIBRARY torch_cuda)
find_package(glog REQUIRED)

add_library(talweg_models STATIC)
talweg_sources(talweg_models .)
target_include_directories(talweg_models SYSTEM PRIVATE "${TORCH_INCLUDE_DIR}")
target_compile_options(talweg_models PRIVATE -O0) # the work is all inside libtorch
target_precompile_headers(talweg_models PRIVATE <ATen/ATen.h>)
target_link_libraries(talweg_models PUBLIC talweg_core PRIVATE "${TORCH_CPU_LIBRARY}" "${TORCH_C10_LIBRARY}" glog::glog)
if(TORCH_CUDA_LIBRARY)
  target_link_libraries(talweg_models PRIVATE "-Wl,--push-state,--no-as-needed,${TORCH_CUDA_LIBRARY},--pop-state")
endif()
if(CMAKE_UNITY_BUILD) # the presets for Clang
  target_compile_options(talweg_models PRIVATE -include "${PROJECT_SOURCE_DIR}/.ci/plain_vector.h")
endif()
