add_executable(dump_cells dump_cells.c)
target_link_libraries(dump_cells PRIVATE framesheet_read)
