cmake_minimum_required(VERSION 3.22)
project(framesheet VERSION 1.0.0 LANGUAGES C
        DESCRIPTION "Structural analysis by the direct stiffness method, for spreadsheets")

option(FRAMESHEET_CHOLMOD "Solve large systems with CHOLMOD (its supernodal code is GPL)" ON)
option(FRAMESHEET_ADDIN "Build the Calc add-in where the LibreOffice SDK is present" ON)
option(FRAMESHEET_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

add_compile_options(-Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wvla -Werror)
add_compile_definitions(_GNU_SOURCE FRAMESHEET_VERSION="${PROJECT_VERSION}")
if(FRAMESHEET_SANITIZE)
    add_compile_options(-O1 -g -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
    add_link_options(-fsanitize=address,undefined)
endif()

find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)

enable_testing()
add_subdirectory(src/core)
add_subdirectory(tests/unit)
