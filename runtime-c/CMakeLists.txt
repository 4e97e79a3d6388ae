cmake_minimum_required(VERSION 3.13)
project(statcoder LANGUAGES C)

if(NOT CMAKE_BUILD_TYPE AND CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
  set(CMAKE_BUILD_TYPE Release)
endif()

set(STATCODER_FAMILIES "" CACHE STRING "The families to build, as in weibull;extreme_value. By default, all")
if(STATCODER_FAMILIES)
  list(TRANSFORM STATCODER_FAMILIES REPLACE ".+" "generated/\\0.c" OUTPUT_VARIABLE sources)
  list(APPEND sources generated/kernels.c generated/status.c)
else()
  file(GLOB sources CONFIGURE_DEPENDS generated/*.c)
endif()

add_library(statcoder version.c ${sources})
add_library(statcoder::statcoder ALIAS statcoder)
target_compile_features(statcoder PUBLIC c_std_99)
target_include_directories(statcoder PUBLIC include)

if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
  # These follow the project's own flags, and undo those that are common and change results.
  target_compile_options(statcoder PRIVATE -ffp-contract=off -fno-lto)
  if(CMAKE_C_COMPILER_ID STREQUAL "GNU")
    target_compile_options(statcoder PRIVATE -fno-single-precision-constant)
  endif()
  # One section a function, so that a program keeps only those that it calls.
  target_compile_options(statcoder PRIVATE -ffunction-sections -fdata-sections)
  # These let loops vectorise, and change no result.
  target_compile_options(statcoder PRIVATE -fno-trapping-math -fno-math-errno)
endif()
if(CMAKE_C_COMPILER_ID STREQUAL "ARMClang")
  target_compile_options(statcoder PRIVATE -ffp-mode=full)
endif()
if(UNIX)
  target_link_libraries(statcoder PUBLIC m)
endif()

install(TARGETS statcoder)
install(DIRECTORY include/ TYPE INCLUDE)
