# Builds the example against an installed libframesheet.
cmake_minimum_required(VERSION 3.22)
project(cantilever LANGUAGES C)

find_package(framesheet 1 REQUIRED)
add_executable(cantilever cantilever.c)
target_link_libraries(cantilever PRIVATE framesheet::framesheet)
