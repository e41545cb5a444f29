# What find_package(slrc) gives: the executable slrc::slrc, and slrc_generate.

include("${CMAKE_CURRENT_LIST_DIR}/slrcTargets.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/slrc_generate.cmake")
