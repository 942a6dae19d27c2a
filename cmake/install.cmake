# What `cmake --install` installs, and the Debian package that `cpack` makes of it.

include(GNUInstallDirs)

set(desktop "${PROJECT_SOURCE_DIR}/resources/desktop")
set(share "${CMAKE_INSTALL_DATADIR}")
install(TARGETS loam)
install(FILES "${desktop}/loam.desktop" DESTINATION "${share}/applications")
install(FILES "${desktop}/loam.xml" DESTINATION "${share}/mime/packages")
install(FILES "${desktop}/app.loam.Loam.metainfo.xml" DESTINATION "${share}/metainfo")
install(FILES resources/icons/loam.svg DESTINATION "${share}/icons/hicolor/scalable/apps")
install(FILES "${PROJECT_BINARY_DIR}/app/loam.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1" OPTIONAL)
install(FILES README.md TYPE DOC)
install(FILES LICENSE TYPE DOC RENAME copyright)
install(DIRECTORY docs TYPE DOC)

# The translations that scripts/translate keeps. The program looks for them relative to itself.
file(GLOB translations CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/translations/*.ts")
foreach(source IN LISTS translations)
    find_program(LRELEASE lrelease HINTS /usr/lib/qt6/bin REQUIRED)
    get_filename_component(name "${source}" NAME_WE)
    add_custom_command(OUTPUT ${name}.qm COMMAND "${LRELEASE}" -silent "${source}" -qm ${name}.qm
                       DEPENDS "${source}" VERBATIM)
    add_custom_target(${name}_translation DEPENDS ${name}.qm)
    add_dependencies(loam ${name}_translation)
    install(FILES "${PROJECT_BINARY_DIR}/${name}.qm" DESTINATION "${share}/loam/translations")
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The Loam authors")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Fly over generated terrain, sculpt and build with the mouse, and move worlds\nin and out of MagicaVoxel, Minecraft and Luanti, with export to glTF.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# These are loaded while the program runs, so they cannot be found in it.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-wayland, libegl1, libgl1, fontconfig")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libgl1-mesa-dri, qt6-translations-l10n")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "ffmpeg")
include(CPack)
