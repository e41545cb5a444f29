# slrc_generate(TARGET GRAMMAR... [OUTPUT file] [HEADER file] [OPTIONS option...] [DEPENDS file...])
#
# Compiles the parser of each grammar into TARGET. NAME.y gives NAME.tab.c and NAME.tab.h, which the
# target's sources can include. doc/building.md has the details.

set(SLRC_EXECUTABLE "" CACHE FILEPATH "The slrc that slrc_generate runs, if not the package's own")

function(_slrc_choose_program result)
  get_target_property(is_installed slrc::slrc IMPORTED)
  if(SLRC_EXECUTABLE)
    set(${result} "${SLRC_EXECUTABLE}" PARENT_SCOPE)
  elseif(is_installed)
    set(${result} slrc::slrc PARENT_SCOPE)
  elseif(CMAKE_CROSSCOMPILING AND NOT CMAKE_CROSSCOMPILING_EMULATOR)
    message(FATAL_ERROR "slrc_generate: a cross-compiled slrc cannot run on this machine. "
      "Name one that can with -DSLRC_EXECUTABLE=/path/to/slrc.")
  else()
    set(${result} slrc PARENT_SCOPE)
  endif()
endfunction()

function(slrc_generate target)
  cmake_parse_arguments(PARSE_ARGV 1 given "" "OUTPUT;HEADER" "OPTIONS;DEPENDS")
  list(LENGTH given_UNPARSED_ARGUMENTS grammar_count)
  if(NOT TARGET "${target}" OR grammar_count EQUAL 0)
    message(FATAL_ERROR "slrc_generate needs an existing target, and then a grammar.")
  endif()
  if(grammar_count GREATER 1 AND (given_OUTPUT OR given_HEADER))
    message(FATAL_ERROR "slrc_generate: OUTPUT and HEADER go with one grammar.")
  endif()
  get_target_property(target_folder ${target} SOURCE_DIR)
  if(NOT target_folder STREQUAL CMAKE_CURRENT_SOURCE_DIR)
    message(FATAL_ERROR "slrc_generate: call it in the folder that defines ${target}.")
  endif()
  _slrc_choose_program(program)

  foreach(grammar IN LISTS given_UNPARSED_ARGUMENTS)
    get_filename_component(grammar "${grammar}" ABSOLUTE)
    get_filename_component(name "${grammar}" NAME_WLE)
    set(parser "slrc_${target}/${name}.tab.c")
    if(given_OUTPUT)
      set(parser "${given_OUTPUT}")
    endif()
    string(REGEX REPLACE "[.][^./]*$" "" header "${parser}")
    string(APPEND header .h)
    if(given_HEADER)
      set(header "${given_HEADER}")
    endif()
    foreach(file parser header grammar)
      get_filename_component(${file} "${${file}}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
      get_filename_component(${file}_folder "${${file}}" DIRECTORY)
    endforeach()

    add_custom_command(OUTPUT "${parser}" "${header}"
      COMMAND "${CMAKE_COMMAND}" -E make_directory "${parser_folder}" "${header_folder}"
      COMMAND "${program}" ${given_OPTIONS} -o "${parser}" "--header=${header}" -- "${grammar}"
      DEPENDS "${grammar}" "${program}" ${given_DEPENDS}
      WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
      COMMENT "Generating the parser of ${name}"
      VERBATIM)
    target_sources(${target} PRIVATE "${parser}" "${header}")
    target_include_directories(${target} PRIVATE "${header_folder}" "${grammar_folder}")
  endforeach()
endfunction()
