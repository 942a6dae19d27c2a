# Apart from the rest, so that only these sources see FreeType's include folders.
add_library(loam_fonts STATIC)
loam_add_sources(loam_fonts FOLDERS text/fonts)
target_include_directories(loam_fonts PRIVATE "${PROJECT_SOURCE_DIR}")
target_link_libraries(loam_fonts PRIVATE Fontconfig::Fontconfig Freetype::Freetype)

add_library(loam_core STATIC)
loam_add_sources(loam_core EXCEPT "^core/text/fonts/")
loam_embed(loam_core embedded_resources "${PROJECT_SOURCE_DIR}/resources")
loam_precompile_headers(loam_core PRIVATE ${LOAM_COMMON_HEADERS})
target_include_directories(loam_core PUBLIC "${PROJECT_SOURCE_DIR}")
target_compile_definitions(loam_core PUBLIC LOAM_VERSION="${PROJECT_VERSION}")
target_link_libraries(loam_core
    PUBLIC glm::glm nlohmann_json::nlohmann_json spdlog::spdlog Threads::Threads hwy::hwy
    PRIVATE PkgConfig::deflate PkgConfig::luajit PkgConfig::lz4 PkgConfig::zip PkgConfig::zstd
            PNG::PNG SQLite::SQLite3 ZLIB::ZLIB loam_fonts)
