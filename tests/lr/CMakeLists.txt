add_library(lr_test_support OBJECT ../base/check.c grammars.c textbook.c)
target_link_libraries(lr_test_support PRIVATE slrc_core)

foreach(topic known_answers random_grammars verify large_grammars)
  slrc_add_c_test(lr_${topic} test_${topic}.c $<TARGET_OBJECTS:lr_test_support>)
endforeach()
