# One program per fuzz_NAME.c. scripts/fuzz builds them with libFuzzer; any other build replays corpus/NAME
# as a unit test.
option(FRAMESHEET_FUZZ "Link the fuzz targets with libFuzzer (needs clang)" OFF)
pkg_check_modules(FUZZ_LIBRARIES REQUIRED IMPORTED_TARGET libzip)

if(FRAMESHEET_FUZZ)
    # The core walks empty arrays from NULL to NULL + 0, which clang alone reports.
    target_compile_options(framesheet_core PRIVATE -fno-sanitize=pointer-overflow)
endif()

add_library(fuzz_support STATIC EXCLUDE_FROM_ALL support.c models.c)
target_link_libraries(fuzz_support PUBLIC framesheet_cli PRIVATE PkgConfig::FUZZ_LIBRARIES)

file(GLOB targets CONFIGURE_DEPENDS fuzz_*.c)
foreach(source ${targets})
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} EXCLUDE_FROM_ALL ${source})
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    target_link_libraries(${name} PRIVATE fuzz_support)
    if(FRAMESHEET_FUZZ)
        target_link_options(${name} PRIVATE -fsanitize=fuzzer)
    elseif(TARGET unit_tests)
        target_sources(${name} PRIVATE replay.c)
        string(REPLACE fuzz_ "" parser ${name})
        file(GLOB corpus CONFIGURE_DEPENDS corpus/${parser}/*)
        add_dependencies(unit_tests ${name})
        add_test(NAME ${name} COMMAND ${name} ${corpus})
    endif()
endforeach()
