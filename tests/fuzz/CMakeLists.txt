add_executable(parser_fuzzer)
talweg_files(parser_fuzzer parser_fuzzer.cpp)
target_link_libraries(parser_fuzzer PRIVATE talweg_core)
if(TALWEG_FUZZ)
  target_link_options(parser_fuzzer PRIVATE -fsanitize=fuzzer)
else() # only so that clang-tidy sees it
  set_target_properties(parser_fuzzer PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
