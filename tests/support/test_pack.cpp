#include "tests/support/test_pack.h"

#include <fmt/format.h>

#include <fstream>

#include "core/packs/java/java_pack.h"
#include "tests/support/java_world.h"

namespace loam {
namespace {

std::string asset_path(std::string_view id, std::string_view folder, std::string_view extension) {
    const std::size_t colon = id.find(':');
    return fmt::format("assets/{}/{}/{}{}", id.substr(0, colon), folder, id.substr(colon + 1), extension);
}

std::string in_block_folder(std::string_view id) {
    return std::string(id).insert(id.find(':') + 1, "block/");
}

}  // namespace

TestPack& TestPack::file(const std::string& name, std::string bytes) {
    files_[name] = std::move(bytes);
    return *this;
}

TestPack& TestPack::block_state(std::string_view id, std::string json) {
    return file(asset_path(id, "blockstates", ".json"), std::move(json));
}

TestPack& TestPack::model(std::string_view id, std::string json) {
    return file(asset_path(id, "models", ".json"), std::move(json));
}

TestPack& TestPack::texture(std::string_view id, const Image& image, const std::string& meta) {
    if (!meta.empty()) {
        file(asset_path(id, "textures", ".png.mcmeta"), meta);
    }
    return file(asset_path(id, "textures", ".png"), encode_png(image));
}

TestPack& TestPack::block(std::string_view id, std::string model_json) {
    block_state(id, R"({"variants": {"": {"model": ")" + in_block_folder(id) + "\"}}}");
    return model(in_block_folder(id), std::move(model_json));
}

TestPack& TestPack::cube(std::string_view id, const Image& image, const std::string& meta) {
    block(id, R"({"parent": "block/cube_all", "textures": {"all": ")" + in_block_folder(id) + "\"}}");
    return texture(in_block_folder(id), image, meta);
}

std::filesystem::path TestPack::write_zip(const TempFolder& folder, const std::string& name) const {
    return folder.write(name, test_zip_bytes(files_));
}

std::filesystem::path TestPack::write_folder(const TempFolder& folder, const std::string& name) const {
    for (const auto& [inner, bytes] : files_) {
        std::filesystem::create_directories((folder / name / inner).parent_path());
        std::ofstream(folder / name / inner, std::ios::binary) << bytes;
    }
    return folder / name;
}

CatalogPtr catalog_with_packs(const std::vector<std::filesystem::path>& packs, Notices& notices) {
    auto catalog = std::make_shared<BlockCatalog>(*BlockCatalog::built_in());
    catalog->add_pack(load_java_pack(packs, notices));
    return catalog;
}

CatalogPtr catalog_with_packs(const std::vector<std::filesystem::path>& packs) {
    Notices notices;
    CatalogPtr catalog = catalog_with_packs(packs, notices);
    EXPECT_THAT(notices, testing::IsEmpty());
    return catalog;
}

}  // namespace loam
