add_library(loam_core STATIC)
loam_add_sources(loam_core)
loam_embed(loam_core embedded_resources "${PROJECT_SOURCE_DIR}/resources")
target_include_directories(loam_core PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(loam_core
    PUBLIC glm::glm nlohmann_json::nlohmann_json spdlog::spdlog Threads::Threads hwy::hwy
    PRIVATE PkgConfig::lz4 PNG::PNG SQLite::SQLite3 ZLIB::ZLIB)
set_source_files_properties(version.cpp PROPERTIES COMPILE_DEFINITIONS LOAM_VERSION="${PROJECT_VERSION}")
