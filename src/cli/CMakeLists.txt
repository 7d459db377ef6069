set(template_folder ${PROJECT_SOURCE_DIR}/templates/source)
file(GLOB templates CONFIGURE_DEPENDS ${template_folder}/*.txt)
# The list is a dependency too, so that a template that is removed goes from the program.
file(CONFIGURE OUTPUT template_list.txt CONTENT "${templates}")
add_custom_command(
    OUTPUT template_sources.c
    COMMAND ${CMAKE_COMMAND} -DFOLDER=${template_folder} -DOUTPUT=template_sources.c
            -P ${CMAKE_CURRENT_SOURCE_DIR}/embed_templates.cmake
    DEPENDS embed_templates.cmake ${CMAKE_CURRENT_BINARY_DIR}/template_list.txt ${templates})

file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.c)
list(FILTER sources EXCLUDE REGEX "^(describe/|main.c)")
add_library(framesheet_cli OBJECT ${sources} template_sources.c)
target_include_directories(framesheet_cli PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(framesheet_cli PUBLIC framesheet_formats)

add_executable(framesheet main.c)
target_link_libraries(framesheet PRIVATE framesheet_cli)
set_target_properties(framesheet PROPERTIES STATIC_NUMERICS ON)

# The man page, the bash completion and docs/commands.md are printed from the table of commands.
file(GLOB sources CONFIGURE_DEPENDS describe/*.c)
add_executable(framesheet_describe ${sources})
target_link_libraries(framesheet_describe PRIVATE framesheet_cli)
foreach(form 1 bash md)
    set(description ${PROJECT_BINARY_DIR}/framesheet.${form})
    add_custom_command(OUTPUT ${description} COMMAND framesheet_describe ${form} > ${description}
                       DEPENDS framesheet_describe)
    list(APPEND descriptions ${description})
endforeach()
add_custom_target(descriptions ALL DEPENDS ${descriptions})
add_custom_target(command_docs COMMAND framesheet_describe md > ${PROJECT_SOURCE_DIR}/docs/commands.md)

# The program once more, with calls that fail on demand, for tests.
add_executable(framesheet_faulty main.c ${PROJECT_SOURCE_DIR}/tests/cli/faults.c)
target_link_libraries(framesheet_faulty PRIVATE framesheet_cli)
foreach(call malloc calloc realloc strdup vasprintf fdopen open_memstream open rename)
    target_link_options(framesheet_faulty PRIVATE LINKER:--wrap=${call})
endforeach()
