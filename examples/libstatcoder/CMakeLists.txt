cmake_minimum_required(VERSION 3.13)
project(bearings LANGUAGES C)

# In your own project this is node_modules/statcoder/runtime-c, or a copy of that folder.
set(STATCODER_FAMILIES weibull CACHE STRING "The families to build")
add_subdirectory(../../runtime-c statcoder)

add_executable(bearings main.c)
target_link_libraries(bearings PRIVATE statcoder::statcoder)

# Keeps only the functions that the program calls.
if(APPLE)
  target_link_options(bearings PRIVATE -Wl,-dead_strip)
elseif(NOT MSVC)
  target_link_options(bearings PRIVATE -Wl,--gc-sections)
endif()
