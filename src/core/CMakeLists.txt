file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
add_library(framesheet_core STATIC ${sources})
target_include_directories(framesheet_core PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})

find_library(LAPACKE_LIBRARY lapacke REQUIRED)
find_library(OPENBLAS_LIBRARY openblas REQUIRED)
find_library(ARPACK_LIBRARY arpack REQUIRED)
target_link_libraries(framesheet_core PUBLIC
    ${ARPACK_LIBRARY} ${LAPACKE_LIBRARY} ${OPENBLAS_LIBRARY} Threads::Threads m)

if(FRAMESHEET_CHOLMOD)
    find_path(CHOLMOD_INCLUDE_DIR cholmod.h PATH_SUFFIXES suitesparse REQUIRED)
    find_library(CHOLMOD_LIBRARY cholmod REQUIRED)
    target_compile_definitions(framesheet_core PRIVATE FRAMESHEET_CHOLMOD)
    target_include_directories(framesheet_core SYSTEM PRIVATE ${CHOLMOD_INCLUDE_DIR})
    target_link_libraries(framesheet_core PUBLIC ${CHOLMOD_LIBRARY})
endif()
