# Compiler and linker settings for every target.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -Woverloaded-virtual)
# Options structs are filled by designated initialisers that leave the rest at their defaults.
add_compile_options(-Wno-missing-field-initializers)
# A fused multiply-add rounds differently, and a generator must give the same voxels on every CPU.
add_compile_options(-ffp-contract=off)
# Nothing traps on floats. Saying so changes no result, and lets loops with min and max be vectorised.
add_compile_options(-fno-trapping-math)

set(LOAM_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined or thread")
if(LOAM_SANITIZE)
    add_compile_options(-fsanitize=${LOAM_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    string(REPLACE ",fuzzer-no-link" "" linked_sanitizers "${LOAM_SANITIZE}")
    add_link_options(-fsanitize=${linked_sanitizers})
endif()

find_program(CCACHE ccache)
if(CCACHE)
    # With a base directory, checkouts in different folders share one cache.
    set(CMAKE_CXX_COMPILER_LAUNCHER env "CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}" "${CCACHE}")
endif()

find_program(MOLD mold)
if(MOLD)
    add_link_options(-fuse-ld=mold)
endif()

# Adds every .cpp file under the current folder to `target`, but none from the subfolders named after it.
function(loam_add_sources target)
    file(GLOB_RECURSE sources RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" CONFIGURE_DEPENDS *.cpp)
    foreach(folder IN LISTS ARGN)
        list(FILTER sources EXCLUDE REGEX "^${folder}/")
    endforeach()
    target_sources(${target} PRIVATE ${sources})
endfunction()
