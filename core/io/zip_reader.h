#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

struct zip;

namespace loam {

/// A zip file, for reading. Thread-safe.
class ZipReader {
public:
    struct Entry {
        /// As the zip spells it.
        std::string name;
        std::uint64_t index = 0;
        /// As the zip states them.
        std::uint64_t size = 0;
        std::uint64_t compressed_size = 0;
        std::uint32_t crc = 0;
        /// In seconds since 1970.
        std::int64_t modified = 0;
    };

    /// Throws Error if it is damaged.
    explicit ZipReader(std::filesystem::path path);

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }
    [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }

    /// Passes on the content in pieces, never more than its stated size. Throws Error if it is damaged.
    void extract(const Entry& entry, const std::function<void(std::string_view)>& sink) const;

private:
    std::filesystem::path path_;
    /// libzip lets only one thread at a time use an archive.
    mutable std::mutex mutex_;
    std::unique_ptr<zip, void (*)(zip*)> archive_;
    std::vector<Entry> entries_;
};

/// Returns the name with plain slashes and no `.` parts, or nothing if it leads out of the archive.
[[nodiscard]] std::optional<std::string> safe_member_name(std::string name);

}  // namespace loam
