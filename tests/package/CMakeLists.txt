slrc_add_python_test(package_build_tools test_build_tools.py)
slrc_add_python_test(package_demo test_demo.py)
slrc_add_python_test(package_pages test_pages.py)

# These build an slrc of their own, so a sanitized pass would only repeat them.
if(NOT SLRC_SANITIZE)
  slrc_add_python_test(package_installed test_installed.py)
  slrc_add_python_test(package_subproject test_subproject.py)
endif()
