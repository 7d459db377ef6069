pkg_check_modules(READ_LIBRARIES REQUIRED IMPORTED_TARGET libzip expat)
pkg_check_modules(XLSXWRITER REQUIRED IMPORTED_TARGET xlsxwriter)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
add_library(framesheet_formats STATIC ${sources})
target_include_directories(framesheet_formats PUBLIC ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(framesheet_formats PUBLIC framesheet_core PkgConfig::XLSXWRITER
                      PRIVATE PkgConfig::READ_LIBRARIES)
