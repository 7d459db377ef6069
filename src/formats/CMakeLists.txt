pkg_check_modules(PACKAGE_LIBRARIES REQUIRED IMPORTED_TARGET libzip>=1.6 expat)
# Not by pkg-config, which from version 1.2 also wants the headers of the library's own dependencies.
find_path(XLSXWRITER_INCLUDE_DIR xlsxwriter.h REQUIRED)
find_library(XLSXWRITER_LIBRARY xlsxwriter REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
add_library(framesheet_formats STATIC ${sources})
target_include_directories(framesheet_formats PUBLIC ${PROJECT_SOURCE_DIR}/src)
target_include_directories(framesheet_formats SYSTEM PUBLIC ${XLSXWRITER_INCLUDE_DIR})
target_link_libraries(framesheet_formats PUBLIC framesheet_core ${XLSXWRITER_LIBRARY}
                      PRIVATE PkgConfig::PACKAGE_LIBRARIES)
