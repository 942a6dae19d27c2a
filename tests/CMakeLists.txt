find_package(benchmark REQUIRED)
find_package(GTest REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
include(GoogleTest)

add_executable(micro_benchmarks)
loam_add_sources(micro_benchmarks FOLDERS bench)
target_link_libraries(micro_benchmarks PRIVATE loam_core benchmark::benchmark_main)

add_compile_options(${LOAM_LIGHT_OPTIMISATION})
add_compile_definitions(LOAM_TEST_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}" LOAM_PROGRAM="$<TARGET_FILE:loam>")

add_library(loam_test_support STATIC)
loam_add_sources(loam_test_support FOLDERS support)
loam_precompile_headers(loam_test_support PRIVATE ${LOAM_COMMON_HEADERS} <gmock/gmock.h>)
target_link_libraries(loam_test_support PUBLIC loam_core GTest::gmock PRIVATE PkgConfig::zstd SQLite::SQLite3 ZLIB::ZLIB)

add_library(loam_gl_test_support STATIC)
loam_add_sources(loam_gl_test_support FOLDERS gl)
loam_precompile_headers(loam_gl_test_support REUSE_FROM loam_test_support)
target_link_libraries(loam_gl_test_support PUBLIC loam_render loam_test_support PkgConfig::epoxy)

# Tests point XDG_CACHE_HOME at a new folder, where Mesa would compile every shader again.
set(shader_cache ENVIRONMENT_MODIFICATION "MESA_SHADER_CACHE_DIR=set:${CMAKE_CURRENT_BINARY_DIR}/shader-cache")

# One program for each layer, so that core is tested with no Qt and no display.
function(loam_add_tests folder)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "LINK;PROPERTIES")
    add_executable(${folder}_tests)
    loam_add_sources(${folder}_tests FOLDERS ${folder})
    target_link_libraries(${folder}_tests PRIVATE loam_test_support ${arg_LINK})
    gtest_discover_tests(${folder}_tests TEST_PREFIX "${folder}." DISCOVERY_MODE PRE_TEST
                         PROPERTIES TIMEOUT 300 ${shader_cache} ${arg_PROPERTIES})
endfunction()

loam_add_tests(core LINK GTest::gtest_main SQLite::SQLite3)
loam_add_tests(render LINK loam_gl_test_support GTest::gtest_main)
loam_add_tests(shaders LINK loam_render GTest::gtest_main PROPERTIES TIMEOUT 1200)
loam_add_tests(app LINK GTest::gtest_main)
# Windows on one display would take the focus from each other.
loam_add_tests(ui LINK loam_ui loam_gl_test_support Qt6::Test PROPERTIES RESOURCE_LOCK display)

foreach(target core_tests render_tests shaders_tests app_tests)
    loam_precompile_headers(${target} REUSE_FROM loam_test_support)
endforeach()
loam_precompile_headers(ui_tests REUSE_FROM loam_ui)
foreach(target render_tests app_tests ui_tests)
    add_dependencies(${target} loam)
endforeach()

# The entry points are compiled in every build, so that they are checked. Only libFuzzer gives them a main.
add_library(fuzz_entry OBJECT)
loam_add_sources(fuzz_entry FOLDERS fuzz)
target_link_libraries(fuzz_entry PUBLIC loam_test_support)
if(LOAM_SANITIZE MATCHES "fuzzer")
    add_executable(fuzzer)
    target_link_libraries(fuzzer PRIVATE fuzz_entry -fsanitize=fuzzer)
endif()

add_test(NAME ui.AtTwiceTheScale COMMAND ui_tests --gtest_filter=EffectsPanel.EveryPreset*)
add_test(NAME ui.LayoutAtTwiceTheScale
         COMMAND ui_tests --gtest_filter=WindowLayout.FitsAt1280x720:WindowLayout.FitsAt960x540)
set_tests_properties(ui.AtTwiceTheScale ui.LayoutAtTwiceTheScale
                     PROPERTIES ENVIRONMENT QT_SCALE_FACTOR=2 RESOURCE_LOCK display TIMEOUT 300 ${shader_cache})

# dpkg-shlibdeps cannot see plugins, and without this one Qt does not start on a Wayland desktop that lacks XWayland.
add_test(NAME package.DependsOnTheWaylandPlugin
         COMMAND grep "CPACK_DEBIAN_PACKAGE_DEPENDS .*qt6-wayland" "${PROJECT_BINARY_DIR}/CPackConfig.cmake")

# A second implementation of OpenGL, which runs asynchronously. Each test below is one process, since zink starts
# slowly. The first runs every render test; the others cover the window, and the paths that are kept for real GPUs.
function(loam_add_zink_test name renderer program)
    list(JOIN ARGN ":" filter)
    add_test(NAME zink.${name}
             COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/zink/run" ${renderer} $<TARGET_FILE:${program}> "--gtest_filter=${filter}")
    set_tests_properties(zink.${name} PROPERTIES TIMEOUT 1200 COST 1000 ${shader_cache})
    if(program STREQUAL "ui_tests")
        set_tests_properties(zink.${name} PROPERTIES RESOURCE_LOCK display)
        # Without this, zink draws but presents nothing to the X server.
        set_property(TEST zink.${name} PROPERTY ENVIRONMENT MESA_LOADER_DRIVER_OVERRIDE=zink)
    endif()
endfunction()

loam_add_zink_test(Render software render_tests *)
loam_add_zink_test(RenderAsHardware hardware render_tests
    AllSettings.* Calibrating.* Compute.GivesTheSamePicture CullingModes.* DriversAgree.* ObjectPictures.* Pools.*)
loam_add_zink_test(Window software ui_tests
    Building.* Docks.* EffectsPanel.Bookmarks* EffectsPanel.Changes* MapPanel.* Mishaps.AFailedAllocation*
    ObjectsPanel.Places* WindowDrivers.AReset* Workplace.Orthographic*)
loam_add_zink_test(WindowAsHardware hardware ui_tests WindowDrivers.TheFirstPreset* WindowDrivers.AReset*)
