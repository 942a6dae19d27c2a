# All but main, so that it is checked like the other libraries.
add_library(loam_app STATIC)
loam_add_sources(loam_app main)
target_link_libraries(loam_app PUBLIC loam_ui PRIVATE CLI11::CLI11)

add_executable(loam main/main.cpp)
target_link_libraries(loam PRIVATE loam_app)
set_target_properties(loam PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
