# The benchmark compiles as users do, so a sanitized pass would only repeat it.
if(NOT SLRC_SANITIZE)
  slrc_add_python_test(bench test_bench.py)
endif()
