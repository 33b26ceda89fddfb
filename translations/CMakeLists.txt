find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

file(GLOB sources CONFIGURE_DEPENDS *.ts)
set(folder "${CMAKE_LIBRARY_OUTPUT_DIRECTORY}/translations")
file(MAKE_DIRECTORY "${folder}")
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  add_custom_command(OUTPUT "${folder}/${name}.qm" DEPENDS "${source}"
    COMMAND Qt6::lrelease -silent "${source}" -qm "${folder}/${name}.qm" VERBATIM)
  list(APPEND compiled "${folder}/${name}.qm")
endforeach()
add_custom_target(translations DEPENDS ${compiled})
add_dependencies(talweg_ui translations)

# Adds the new strings of ui/ to each .ts file, and drops those that are gone. lupdate also drops the
# files' note, so it is put back.
set(note "Machine-made: translated by a language model, and not checked by a native speaker.")
add_custom_target(update_translations VERBATIM
  COMMAND Qt6::lupdate "${PROJECT_SOURCE_DIR}/ui" -I "${PROJECT_SOURCE_DIR}" -locations none -no-obsolete -ts ${sources}
  COMMAND sed -i -e "/<extra-note>/d" -e "/^<TS /a\\    <extra-note>${note}</extra-note>" ${sources})
