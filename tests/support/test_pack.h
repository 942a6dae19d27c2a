#pragma once

#include <map>

#include "core/blocks/block_catalog.h"
#include "tests/support/support.h"

namespace loam {

/// A resource pack that a test puts together. Ids are whole, such as `mod:block/thing`.
class TestPack {
public:
    TestPack& file(const std::string& name, std::string bytes);
    TestPack& block_state(std::string_view id, std::string json);
    TestPack& model(std::string_view id, std::string json);
    TestPack& texture(std::string_view id, const Image& image, const std::string& meta = "");
    /// A block with one state, whose model is `NAMESPACE:block/NAME`.
    TestPack& block(std::string_view id, std::string model_json);
    /// Such a block that is a cube with this texture.
    TestPack& cube(std::string_view id, const Image& image, const std::string& meta = "");

    std::filesystem::path write_zip(const TempFolder& folder, const std::string& name = "pack.zip") const;
    std::filesystem::path write_folder(const TempFolder& folder, const std::string& name = "pack") const;

private:
    std::map<std::string, std::string> files_;
};

/// Loam's own blocks, and Minecraft's with these packs.
[[nodiscard]] CatalogPtr catalog_with_packs(const std::vector<std::filesystem::path>& packs,
                                            Notices& notices);
/// Like that, and fails the test if there is a notice.
[[nodiscard]] CatalogPtr catalog_with_packs(const std::vector<std::filesystem::path>& packs = {});

}  // namespace loam
