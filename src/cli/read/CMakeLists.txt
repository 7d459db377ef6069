pkg_check_modules(READ_LIBRARIES REQUIRED IMPORTED_TARGET libzip expat)

file(GLOB sources CONFIGURE_DEPENDS *.c)
add_library(framesheet_read STATIC ${sources})
target_include_directories(framesheet_read PUBLIC ${PROJECT_SOURCE_DIR}/src/cli)
target_link_libraries(framesheet_read PUBLIC framesheet_core PRIVATE PkgConfig::READ_LIBRARIES)
