foreach(topic packing savings)
  slrc_add_c_test(machine_${topic} test_${topic}.c machines.c ../base/check.c)
endforeach()
slrc_add_python_test(machine_parsers test_parsers.py)
