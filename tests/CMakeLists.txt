find_package(benchmark REQUIRED)
find_package(GTest REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
include(GoogleTest)

# One program for each layer, so that core is tested with no Qt and no display.
function(loam_add_tests folder)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "LINK;PROPERTIES")
    file(GLOB_RECURSE sources RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" CONFIGURE_DEPENDS "${folder}/*.cpp")
    add_executable(${folder}_tests ${sources})
    target_link_libraries(${folder}_tests PRIVATE loam_test_support ${arg_LINK})
    gtest_discover_tests(${folder}_tests TEST_PREFIX "${folder}." DISCOVERY_MODE PRE_TEST
                         PROPERTIES TIMEOUT 300 ${arg_PROPERTIES})
endfunction()

file(GLOB support RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" CONFIGURE_DEPENDS support/*.cpp)
add_library(loam_test_support STATIC ${support})
target_link_libraries(loam_test_support PUBLIC loam_core GTest::gmock PRIVATE ZLIB::ZLIB)

set_source_files_properties(support/fixtures.cpp PROPERTIES COMPILE_DEFINITIONS LOAM_TEST_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}")

loam_add_tests(core LINK GTest::gtest_main SQLite::SQLite3)
loam_add_tests(render LINK loam_render GTest::gtest_main)
loam_add_tests(app LINK GTest::gtest_main)
# Windows on one display would take the focus from each other.
loam_add_tests(ui LINK loam_ui Qt6::Test PROPERTIES RESOURCE_LOCK display)

target_compile_definitions(app_tests PRIVATE LOAM_PROGRAM="$<TARGET_FILE:loam>")
add_dependencies(app_tests loam)

# The entry points are compiled in every build, so that they are checked. Only libFuzzer gives them a main.
add_library(fuzz_entry OBJECT fuzz/entry.cpp)
target_link_libraries(fuzz_entry PUBLIC loam_test_support)
if(LOAM_SANITIZE MATCHES "fuzzer")
    add_executable(fuzzer)
    target_link_libraries(fuzzer PRIVATE fuzz_entry -fsanitize=fuzzer)
endif()

add_executable(micro_benchmarks bench/micro_benchmarks.cpp)
target_link_libraries(micro_benchmarks PRIVATE loam_core benchmark::benchmark_main)

add_test(NAME ui.AtTwiceTheScale COMMAND ui_tests --gtest_filter=EffectsPanel.EveryPreset*)
set_tests_properties(ui.AtTwiceTheScale PROPERTIES ENVIRONMENT QT_SCALE_FACTOR=2 RESOURCE_LOCK display TIMEOUT 300)
