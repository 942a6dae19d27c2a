#pragma once

#include <filesystem>

#include "core/edit/voxel_writer.h"

namespace loam {

struct ReadJob {
    const std::filesystem::path& path;
    VoxelWriter& voxels;
    Progress& progress;
    Notices& notices;
};

struct WriteJob {
    const Document& source;
    /// Without one, the bounds of the edit layer.
    std::optional<Box> box;
    const std::filesystem::path& path;
    Progress& progress;
    Notices& notices;

    [[nodiscard]] Box bounds() const;
};

/// A kind of file. Its functions throw Error naming the file and the cause.
struct Format {
    /// How many bytes `detect` is shown, if the file has so many.
    static constexpr std::size_t start_size = 4096;

    std::string_view name;
    std::string_view label;
    /// In lower case, with the dot.
    std::vector<std::string_view> extensions;
    /// Null if the format cannot be read.
    bool (*detect)(std::string_view start) = nullptr;
    /// Null for a world, which is opened where it lies.
    void (*read)(const ReadJob& job) = nullptr;
    /// Null if the format cannot be written. A failure must leave an existing file intact.
    void (*write)(const WriteJob& job) = nullptr;
};

/// Every format, Loam's own first.
[[nodiscard]] std::span<const Format> formats();
[[nodiscard]] const Format& world_format();

/// By the file's content, since downloads are often misnamed.
[[nodiscard]] const Format& format_to_read(const std::filesystem::path& path);
/// By the file's extension. Throws UsageError, listing the valid ones.
[[nodiscard]] const Format& format_to_write(const std::filesystem::path& path);

}  // namespace loam
