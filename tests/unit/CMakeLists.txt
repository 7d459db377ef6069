# One cmocka program per file. `cmake --build build --target unit_tests` builds them; ctest runs them.
pkg_check_modules(CMOCKA QUIET IMPORTED_TARGET cmocka)
if(NOT CMOCKA_FOUND)
    return()
endif()

add_custom_target(unit_tests)
file(GLOB tests CONFIGURE_DEPENDS test_*.c)
foreach(source ${tests})
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} EXCLUDE_FROM_ALL ${source})
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    target_link_libraries(${name} PRIVATE framesheet_core PkgConfig::CMOCKA)
    add_dependencies(unit_tests ${name})
    # A test may find the tree by __FILE__, which ccache makes relative to the build folder.
    add_test(NAME ${name} COMMAND ${name} WORKING_DIRECTORY ${PROJECT_BINARY_DIR})
endforeach()
