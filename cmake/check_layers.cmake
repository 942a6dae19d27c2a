# Fails if a folder includes a header from a folder that stands above it. CMake's targets keep the four
# libraries apart at link time; this covers headers, and the folders inside core.

set(layers core core/world core/gen core/light core/mesh core/store core/edit core/objects core/formats
           core/scene core/map render ui app)
get_filename_component(root "${CMAKE_CURRENT_LIST_DIR}" DIRECTORY)

function(layer_of path result)
    foreach(layer IN LISTS layers)
        if(path MATCHES "^${layer}/")
            list(FIND layers "${layer}" rank)
        endif()
    endforeach()
    set(${result} ${rank} PARENT_SCOPE)
endfunction()

foreach(folder core render ui app)
    file(GLOB_RECURSE files RELATIVE "${root}" "${root}/${folder}/*.h" "${root}/${folder}/*.cpp")
    foreach(file IN LISTS files)
        layer_of("${file}" own)
        file(STRINGS "${root}/${file}" includes REGEX "^#include \"(core|render|ui|app)/")
        foreach(line IN LISTS includes)
            string(REGEX REPLACE "^#include \"([^\"]+)\".*" "\\1" header "${line}")
            layer_of("${header}" used)
            if(used GREATER own)
                message(SEND_ERROR "${file} includes ${header}, which is in a higher layer")
            endif()
        endforeach()
    endforeach()
endforeach()
