add_library(loam_render STATIC)
loam_add_sources(loam_render)
loam_embed(loam_render embedded_shaders "${PROJECT_SOURCE_DIR}/shaders")
target_link_libraries(loam_render PUBLIC loam_core PRIVATE PkgConfig::epoxy)
