# What `cmake --install` installs, and what `cpack` packs as a .deb.
include(GNUInstallDirs)
include(${CMAKE_CURRENT_LIST_DIR}/Library.cmake)

set(data ${CMAKE_INSTALL_DATADIR}/framesheet)
install(TARGETS framesheet)
install(CODE "execute_process(COMMAND gzip -9nkf [[${PROJECT_BINARY_DIR}/framesheet.1]] COMMAND_ERROR_IS_FATAL ANY)")
install(FILES ${PROJECT_BINARY_DIR}/framesheet.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_BINARY_DIR}/framesheet.bash RENAME framesheet
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(DIRECTORY templates DESTINATION ${data} FILES_MATCHING
        PATTERN *.xlsx PATTERN *.ods PATTERN *.results.xlsx EXCLUDE PATTERN source EXCLUDE)
install(FILES README.md CONTRIBUTING.md TYPE DOC)
install(DIRECTORY docs examples TYPE DOC)

if(FRAMESHEET_CHOLMOD)
    set(cholmod_use "This build links CHOLMOD")
else()
    set(cholmod_use "This build does NOT link CHOLMOD. One with FRAMESHEET_CHOLMOD=ON does")
endif()
configure_file(${CMAKE_CURRENT_LIST_DIR}/copyright.in copyright @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/copyright TYPE DOC)

if(TARGET addin)
    # Under /usr this is a bundled extension, which Calc registers by itself. Elsewhere, add the .oxt.
    install(DIRECTORY ${PROJECT_BINARY_DIR}/oxt/ DESTINATION lib/libreoffice/share/extensions/framesheet
            PATTERN *.so EXCLUDE)
    install(TARGETS framesheet_addin DESTINATION lib/libreoffice/share/extensions/framesheet)
    install(FILES ${PROJECT_BINARY_DIR}/framesheet.oxt DESTINATION ${data})
    set(CPACK_DEBIAN_PACKAGE_RECOMMENDS libreoffice-calc)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The framesheet project")
set(CPACK_PACKAGE_DESCRIPTION
    "Solves frames, trusses and finite element models kept in spreadsheets.
The package holds the command line, templates, the manual and a C library
and, where it was built, the add-in for LibreOffice Calc.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
include(CPack)
