if(FRAMESHEET_CHOLMOD)
    add_executable(floors EXCLUDE_FROM_ALL floors.c)
    target_include_directories(floors SYSTEM PRIVATE ${CHOLMOD_INCLUDE_DIR})
    target_link_libraries(floors PRIVATE framesheet_formats)
    add_executable(empty EXCLUDE_FROM_ALL empty.c)
    add_dependencies(unit_tests floors) # so that a change which breaks it is seen
endif()
