#pragma once

#include <deque>
#include <functional>
#include <map>
#include <span>

#include "core/base/error.h"
#include "core/io/zip_reader.h"

namespace loam {

/// The files under `assets/` of resource packs and jars, as zips or folders, laid over each other. Names
/// start with the namespace, as in `minecraft/models/block/stone.json`.
class PackStack {
public:
    /// Later packs lie over earlier ones. What cannot be read, now or later, is left out with a notice.
    PackStack(std::span<const std::filesystem::path> packs, Notices& notices);
    /// Adds the notice that counts the problems which were too many to list.
    ~PackStack();
    PackStack(const PackStack&) = delete;
    PackStack& operator=(const PackStack&) = delete;

    [[nodiscard]] bool contains(std::string_view name) const { return files_.contains(name); }
    /// Sorted.
    [[nodiscard]] std::vector<std::string> names() const;

    /// Receives a file's content, and that of the `.mcmeta` beside it in the same pack, if there is one.
    using Reader = std::function<void(std::string bytes, const std::string& meta)>;
    /// Passes the topmost file of this name to `use`. If that throws Error, passes the next below. Returns
    /// whether one was used. Thread-safe.
    bool read(const std::string& name, std::size_t max_bytes, const Reader& use);

    /// Says that the topmost file of this name was left out, and why. Thread-safe.
    void report(const std::string& name, const std::string& cause);

private:
    struct Pack {
        std::filesystem::path path;
        /// Null for a folder.
        std::unique_ptr<ZipReader> zip;
        /// How many more bytes may be read from it.
        std::uint64_t budget = 0;
        bool is_exhausted = false;
    };

    struct File {
        Pack* pack = nullptr;
        const ZipReader::Entry* entry = nullptr;
    };

    void add_zip(Pack& pack);
    void add_folder(Pack& pack);
    [[nodiscard]] std::optional<std::string> content(const std::string& name, File file,
                                                     std::size_t max_bytes);
    void notice(std::string text);

    std::deque<Pack> packs_;
    /// For each name, its files from the lowest up.
    std::map<std::string, std::vector<File>, std::less<>> files_;

    std::mutex mutex_;
    Notices& notices_;
    std::size_t problem_count_ = 0;
};

}  // namespace loam
