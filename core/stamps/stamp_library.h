#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/edit/document.h"
#include "core/io/folders.h"
#include "core/settings/setting.h"
#include "core/world/region.h"

namespace loam {

/// A named build that can be placed in any world.
struct LibraryStamp {
    std::string name;
    /// Empty for one that comes with Loam.
    std::filesystem::path file;
    /// The blueprint of one that comes with Loam.
    std::string_view drawing;
    /// Changes whenever its content may have.
    std::uint64_t version = 0;

    [[nodiscard]] bool is_built_in() const { return file.empty(); }
};

struct OpenedStamp {
    std::shared_ptr<const Document> document;
    /// Its voxels, with any air that was saved. It is never empty.
    Region region;
    /// What it clears if it is placed with its air.
    Region with_air;
    Notices notices;
};

/// Throws Error, naming the file, if it is damaged or empty.
[[nodiscard]] OpenedStamp open_stamp(const LibraryStamp& stamp, const CatalogPtr& catalog,
                                     Progress& progress);

/// A folder in which each file of a readable format is a stamp, and the stamps that come with Loam. A file
/// hides a built-in stamp of its name. Names are compared without regard to ASCII case. Every member uses the
/// disk, and reports failure by throwing Error.
class StampLibrary {
public:
    explicit StampLibrary(std::filesystem::path folder = data_folder() / "stamps")
        : folder_(std::move(folder)) {}

    [[nodiscard]] const std::filesystem::path& folder() const { return folder_; }

    /// The files by name, and then the built-in stamps. It opens none of them.
    [[nodiscard]] std::vector<LibraryStamp> list() const;
    [[nodiscard]] LibraryStamp find(std::string_view name) const;

    /// Saves `region` as a world of its own, so air, block data, biomes and entities are all kept.
    void save(std::string_view name, const Document& source, const Region& region, bool replace,
              Progress& progress) const;
    /// Like `save`, for `part` or all of any readable file. Returns what was approximated or left out.
    Notices add_file(std::string_view name, const std::filesystem::path& file, const std::optional<Box>& part,
                     const SettingValues& options, const CatalogSource& catalog, bool replace,
                     Progress& progress) const;
    void rename(std::string_view name, std::string_view new_name) const;
    void remove(std::string_view name) const;

private:
    [[nodiscard]] std::optional<LibraryStamp> file_named(std::string_view name) const;
    [[nodiscard]] LibraryStamp changeable(std::string_view name) const;
    void require_free(std::string_view name) const;

    std::filesystem::path folder_;
};

[[nodiscard]] bool same_stamp_name(std::string_view a, std::string_view b);

}  // namespace loam
