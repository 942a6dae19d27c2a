# The `lint` target runs clang-tidy on every source. Most of clang-tidy's time goes to the system headers, so each
# target's sources are checked together, in one run of scripts/lint-batch.

find_program(CLANG_TIDY clang-tidy)
if(NOT CLANG_TIDY)
    return()
endif()

# Adds the command that checks some sources of `target` with its compiler flags, and appends its stamp to `stamps`.
function(loam_lint_batch target name)
    set(folders "$<TARGET_PROPERTY:${target},INCLUDE_DIRECTORIES>")
    # The compiler's own folders must keep their place in the search order.
    list(JOIN CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES "|" implicit)
    string(REPLACE "+" "[+]" implicit "${implicit}")
    set(libraries "$<FILTER:${folders},EXCLUDE,^(${implicit}|${PROJECT_SOURCE_DIR})$>")
    set(definitions "$<TARGET_PROPERTY:${target},COMPILE_DEFINITIONS>")
    set(flags
        -std=c++20 -DNDEBUG -Werror "-I${PROJECT_SOURCE_DIR}"
        "$<TARGET_PROPERTY:${target},COMPILE_OPTIONS>"
        "$<$<BOOL:${libraries}>:-isystem$<JOIN:${libraries},$<SEMICOLON>-isystem>>"
        "$<$<BOOL:${definitions}>:-D$<JOIN:${definitions},$<SEMICOLON>-D>>")
    set(stamp "${PROJECT_BINARY_DIR}/lint/${name}.stamp")
    list(TRANSFORM ARGN PREPEND "${PROJECT_SOURCE_DIR}/" OUTPUT_VARIABLE paths)
    add_custom_command(
        OUTPUT "${stamp}"
        COMMAND "${PROJECT_SOURCE_DIR}/scripts/lint-batch" "${stamp}" ${ARGN} -- ${flags}
        DEPENDS ${paths} "${PROJECT_SOURCE_DIR}/.clang-tidy" "${PROJECT_SOURCE_DIR}/scripts/lint-batch"
        DEPFILE "${stamp}.d"
        WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
        COMMENT "clang-tidy ${name}"
        COMMAND_EXPAND_LISTS VERBATIM)
    set(stamps ${stamps} "${stamp}" PARENT_SCOPE)
endfunction()

set(stamps "")
get_property(targets GLOBAL PROPERTY LOAM_TARGETS)
foreach(target IN LISTS targets)
    get_property(batched TARGET ${target} PROPERTY LOAM_BATCHED_SOURCES)
    loam_lint_batch(${target} ${target} ${batched})
    get_property(singles TARGET ${target} PROPERTY LOAM_SINGLE_SOURCES)
    foreach(source IN LISTS singles)
        string(MAKE_C_IDENTIFIER "${source}" name)
        loam_lint_batch(${target} ${name} "${source}")
    endforeach()
endforeach()
add_custom_target(lint DEPENDS ${stamps})
