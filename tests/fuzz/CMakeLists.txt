# CI replays corpus/, which holds the seeds and every finding. To fuzz, with clang:
#
#   CC=clang cmake -B build/fuzz -DSLRC_SANITIZE=ON -DSLRC_FUZZ=ON
#   cmake --build build/fuzz --target fuzz_yacc && mkdir -p build/fuzz/found
#   build/fuzz/tests/fuzz/fuzz_yacc -max_len=2000 build/fuzz/found tests/fuzz/corpus/yacc
option(SLRC_FUZZ "Build the libFuzzer targets fuzz_yacc, fuzz_bnf, fuzz_ebnf and fuzz_grm" OFF)

add_executable(fuzz_replay replay.c pipeline.c)
target_link_libraries(fuzz_replay PRIVATE slrc_core)
if(SLRC_FUZZ)
  target_compile_options(slrc_core PRIVATE -fsanitize=fuzzer-no-link)
endif()

foreach(notation yacc bnf ebnf grm)
  file(GLOB inputs CONFIGURE_DEPENDS corpus/${notation}/*)
  add_test(NAME fuzz_replay_${notation} COMMAND fuzz_replay ${inputs})
  if(SLRC_FUZZ)
    add_executable(fuzz_${notation} fuzz_${notation}.c pipeline.c)
    target_link_libraries(fuzz_${notation} PRIVATE slrc_core -fsanitize=fuzzer)
  endif()
endforeach()
