# libframesheet: the shared library that exports src/core/framesheet.h and nothing else.
include(CMakePackageConfigHelpers)

file(GLOB sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/core/public/*.c)
add_library(framesheet_shared SHARED ${sources})
target_link_libraries(framesheet_shared PRIVATE framesheet_core)
target_include_directories(framesheet_shared INTERFACE $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_options(framesheet_shared PRIVATE -Wl,-z,defs -Wl,--exclude-libs,ALL)
set_target_properties(framesheet_shared PROPERTIES
    OUTPUT_NAME framesheet
    EXPORT_NAME framesheet
    VERSION ${PROJECT_VERSION}
    SOVERSION ${PROJECT_VERSION_MAJOR}
    PUBLIC_HEADER ${PROJECT_SOURCE_DIR}/src/core/framesheet.h)
install(TARGETS framesheet_shared EXPORT framesheet)

set(cmake_package ${CMAKE_INSTALL_LIBDIR}/cmake/framesheet)
write_basic_package_version_file(framesheet-config-version.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT framesheet NAMESPACE framesheet:: FILE framesheet-config.cmake DESTINATION ${cmake_package})
install(FILES ${PROJECT_BINARY_DIR}/framesheet-config-version.cmake DESTINATION ${cmake_package})

# The .pc file finds the header from its own place, so that it works wherever the package is unpacked.
file(RELATIVE_PATH include_from_lib ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(${CMAKE_CURRENT_LIST_DIR}/framesheet.pc.in framesheet.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/framesheet.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
