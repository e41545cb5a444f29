# These name their own compilers and flags, so a sanitized pass would only repeat them.
if(NOT SLRC_SANITIZE)
  slrc_add_python_test(small_machines test_small_machines.py)
endif()
