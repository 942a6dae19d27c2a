# The `lint` target runs clang-tidy on every source. A file is checked again only when its object file
# is rebuilt, which tracks the headers it includes.

find_program(CLANG_TIDY clang-tidy)
if(NOT CLANG_TIDY)
    return()
endif()

function(loam_targets_under folder result)
    get_property(targets DIRECTORY "${folder}" PROPERTY BUILDSYSTEM_TARGETS)
    get_property(children DIRECTORY "${folder}" PROPERTY SUBDIRECTORIES)
    foreach(child IN LISTS children)
        loam_targets_under("${child}" nested)
        list(APPEND targets ${nested})
    endforeach()
    set(${result} ${targets} PARENT_SCOPE)
endfunction()

loam_targets_under("${PROJECT_SOURCE_DIR}" targets)
set(stamps "")
foreach(target IN LISTS targets)
    get_target_property(sources ${target} SOURCES)
    get_target_property(source_folder ${target} SOURCE_DIR)
    get_target_property(binary_folder ${target} BINARY_DIR)
    # Written sources are listed by relative path, generated ones by absolute path.
    list(FILTER sources INCLUDE REGEX "^[a-z_].*\\.cpp$")
    foreach(source IN LISTS sources)
        set(object "${binary_folder}/CMakeFiles/${target}.dir/${source}${CMAKE_CXX_OUTPUT_EXTENSION}")
        add_custom_command(
            OUTPUT "${object}.tidy"
            COMMAND "${CLANG_TIDY}" --quiet --extra-arg=-fno-caret-diagnostics -p "${PROJECT_BINARY_DIR}"
                    "${source_folder}/${source}"
            COMMAND "${CMAKE_COMMAND}" -E touch "${object}.tidy"
            DEPENDS "${object}" "${PROJECT_SOURCE_DIR}/.clang-tidy"
            COMMENT "clang-tidy ${source}"
            VERBATIM)
        list(APPEND stamps "${object}.tidy")
    endforeach()
endforeach()
add_custom_target(lint DEPENDS ${stamps})
