# The Calc add-in: unpacked in oxt/ of the build folder, and packed as framesheet.oxt.
set(LIBREOFFICE_HOME /usr/lib/libreoffice CACHE PATH "Where LibreOffice and its SDK are installed")
set(sdk ${LIBREOFFICE_HOME}/sdk)
set(api_types ${LIBREOFFICE_HOME}/program/types.rdb ${LIBREOFFICE_HOME}/program/types/offapi.rdb)
if(NOT FRAMESHEET_ADDIN)
    return()
endif()
foreach(needed ${sdk}/include/uno/dispatcher.h ${sdk}/lib/libuno_cppu.so ${sdk}/bin/unoidl-write ${api_types})
    if(NOT EXISTS ${needed})
        return()
    endif()
endforeach()

file(GLOB sources CONFIGURE_DEPENDS functions/*.c menu/*.c office/*.c solving/*.c)
add_library(addin_parts STATIC ${sources})
target_compile_definitions(addin_parts PUBLIC LINUX)
target_include_directories(addin_parts PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_include_directories(addin_parts SYSTEM PUBLIC ${sdk}/include)
target_link_libraries(addin_parts PUBLIC framesheet_core ${CMAKE_DL_LIBS}
    ${sdk}/lib/libuno_cppu.so ${sdk}/lib/libuno_sal.so)

set(unpacked ${PROJECT_BINARY_DIR}/oxt)
add_library(framesheet_addin MODULE component.c)
target_link_libraries(framesheet_addin PRIVATE addin_parts)
# Never unloaded, since the BLAS library's threads outlive any call. Calc has UNO's libraries loaded already.
target_link_options(framesheet_addin PRIVATE -Wl,-z,defs -Wl,-z,nodelete)
set_target_properties(framesheet_addin PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${unpacked} SKIP_BUILD_RPATH ON)

add_executable(describe-functions describe.c)
target_link_libraries(describe-functions PRIVATE addin_parts)
add_custom_command(OUTPUT ${unpacked}/framesheet.rdb
    COMMAND describe-functions idl > framesheet.idl
    COMMAND ${sdk}/bin/unoidl-write ${api_types} framesheet.idl ${unpacked}/framesheet.rdb
    DEPENDS describe-functions)

set(manifests Addons.xcu description.xml framesheet.components META-INF/manifest.xml)
foreach(manifest ${manifests})
    configure_file(oxt/${manifest} ${unpacked}/${manifest} @ONLY)
endforeach()
list(TRANSFORM manifests PREPEND ${unpacked}/ OUTPUT_VARIABLE configured)
add_custom_command(OUTPUT ${PROJECT_BINARY_DIR}/framesheet.oxt
    COMMAND ${CMAKE_COMMAND} -E tar cf ${PROJECT_BINARY_DIR}/framesheet.oxt --format=zip
            ${manifests} framesheet.rdb $<TARGET_FILE_NAME:framesheet_addin>
    WORKING_DIRECTORY ${unpacked}
    DEPENDS framesheet_addin ${unpacked}/framesheet.rdb ${configured})
add_custom_target(addin ALL DEPENDS ${PROJECT_BINARY_DIR}/framesheet.oxt)
