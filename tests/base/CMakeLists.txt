foreach(topic containers bitset digraph progress)
  slrc_add_c_test(base_${topic} test_${topic}.c check.c)
endforeach()
