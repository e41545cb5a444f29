cmake_minimum_required(VERSION 3.16)
project(slrc VERSION 0.1.0 LANGUAGES C)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

file(GLOB core_sources CONFIGURE_DEPENDS src/*/*.c bootstrap/*.c)
add_library(slrc_core STATIC ${core_sources})
target_include_directories(slrc_core PUBLIC src)
target_compile_features(slrc_core PUBLIC c_std_11)
target_compile_definitions(slrc_core PUBLIC _XOPEN_SOURCE=700 SLRC_VERSION="${PROJECT_VERSION}")
target_compile_options(slrc_core PUBLIC -Wall -Wextra -pedantic -Wconversion -Wshadow
  -Wstrict-prototypes -Wmissing-prototypes)
