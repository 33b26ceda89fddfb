# The layout is fixed below the prefix, since programs find their modules and resources relative to themselves.
include(CMakePackageConfigHelpers)

set(maintainer "The Talweg authors <talweg@example.org>")
if(DEFINED ENV{DEBFULLNAME} AND DEFINED ENV{DEBEMAIL})
  set(maintainer "$ENV{DEBFULLNAME} <$ENV{DEBEMAIL}>")
endif()

set(modules talweg_models_module talweg_picture_module talweg_window_module)
set_target_properties(talweg PROPERTIES INSTALL_RPATH "$ORIGIN/../lib/talweg")
set_target_properties(${modules} PROPERTIES INSTALL_RPATH "$ORIGIN")
install(TARGETS talweg DESTINATION bin)
install(TARGETS ${modules} DESTINATION lib/talweg)
install(DIRECTORY "${CMAKE_LIBRARY_OUTPUT_DIRECTORY}/translations" DESTINATION lib/talweg)
install(DIRECTORY "${PROJECT_SOURCE_DIR}/resources/" DESTINATION share/talweg PATTERN "train-*" EXCLUDE)

# Core as a CMake package
set_target_properties(talweg_core PROPERTIES EXPORT_NAME core)
install(TARGETS talweg_core EXPORT Talweg DESTINATION lib/talweg INCLUDES DESTINATION include/talweg)
install(DIRECTORY "${PROJECT_SOURCE_DIR}/core" DESTINATION include/talweg FILES_MATCHING PATTERN "*.h")
install(EXPORT Talweg FILE TalwegTargets.cmake NAMESPACE Talweg:: DESTINATION lib/cmake/Talweg)
write_basic_package_version_file(TalwegConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES TalwegConfig.cmake "${CMAKE_CURRENT_BINARY_DIR}/TalwegConfigVersion.cmake" DESTINATION lib/cmake/Talweg)

# The desktop and the shell
install(FILES desktop/talweg.desktop DESTINATION share/applications)
install(FILES desktop/talweg.xml DESTINATION share/mime/packages)
install(FILES desktop/org.talweg.talweg.metainfo.xml DESTINATION share/metainfo)
install(FILES "${PROJECT_SOURCE_DIR}/resources/icons/talweg.svg" DESTINATION share/icons/hicolor/scalable/apps)
install(FILES completion.bash DESTINATION share/bash-completion/completions RENAME talweg)

# The manual
string(TIMESTAMP date "%a, %d %b %Y 00:00:00 +0000" UTC)
configure_file(changelog.in changelog @ONLY)
add_custom_command(OUTPUT talweg.1.gz changelog.gz DEPENDS talweg "${CMAKE_CURRENT_BINARY_DIR}/changelog"
  COMMAND talweg --man-page > talweg.1
  COMMAND gzip -9nkf talweg.1 changelog)
add_custom_target(manual ALL DEPENDS talweg.1.gz changelog.gz)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/talweg.1.gz" DESTINATION share/man/man1)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/changelog.gz" "${PROJECT_SOURCE_DIR}/README.md" DESTINATION share/doc/talweg)
install(FILES "${PROJECT_SOURCE_DIR}/LICENSE" DESTINATION share/doc/talweg RENAME copyright)
install(DIRECTORY "${PROJECT_SOURCE_DIR}/docs" "${PROJECT_SOURCE_DIR}/examples" DESTINATION share/doc/talweg)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME talweg)
set(CPACK_PACKAGE_CONTACT "${maintainer}")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "realistic terrain from a hex sketch")
set(CPACK_PACKAGE_DESCRIPTION "Talweg turns a rough map of hexes into 3D terrain that was learned from real
places, with rivers, forests, roads and towns, and exports it for game engines.
It also imports real regions, and learns their look in minutes without a GPU.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
  OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which dpkg-shlibdeps cannot see.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libegl-mesa0, libgl1-mesa-dri, qt6-qpa-plugins")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-dejavu-core, libopenblas0-openmp, qt6-translations-l10n")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libfmt-dev")
# CPack would call ldconfig for these private libraries, unless scripts of these names are given. They need not exist.
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA none/postinst none/postrm)
include(CPack)
