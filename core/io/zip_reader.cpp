#include "core/io/zip_reader.h"

#include <fmt/format.h>
#include <zip.h>

#include <algorithm>

#include "core/base/error.h"
#include "core/base/text.h"

namespace loam {
namespace {

std::string zip_error_text(int code) {
    zip_error_t error;
    zip_error_init_with_code(&error, code);
    std::string text = zip_error_strerror(&error);
    zip_error_fini(&error);
    return text;
}

}  // namespace

std::optional<std::string> safe_member_name(std::string name) {
    std::ranges::replace(name, '\\', '/');
    if (name.starts_with('/')) {
        return std::nullopt;
    }
    std::string plain;
    for (std::string_view rest = name; !rest.empty();) {
        const std::string_view part = rest.substr(0, rest.find('/'));
        rest.remove_prefix(std::min(part.size() + 1, rest.size()));
        if (part == "..") {
            return std::nullopt;
        }
        if (part != "." && !part.empty()) {
            plain.append(part).push_back('/');
        }
    }
    if (!plain.empty() && !name.ends_with('/')) {
        plain.pop_back();
    }
    return plain;
}

ZipReader::ZipReader(std::filesystem::path path) : path_(std::move(path)), archive_(nullptr, zip_discard) {
    int code = 0;
    archive_.reset(zip_open(path_.c_str(), ZIP_RDONLY, &code));
    if (!archive_) {
        throw Error(path_, "the zip is damaged or cut short: " + zip_error_text(code));
    }
    const zip_int64_t count = zip_get_num_entries(archive_.get(), 0);
    for (zip_int64_t index = 0; index < count; ++index) {
        zip_stat_t entry;
        if (zip_stat_index(archive_.get(), index, 0, &entry) != 0) {
            throw Error(path_, fmt::format("the zip is damaged: {}", zip_strerror(archive_.get())));
        }
        // The Finder puts a side file for each member in this folder.
        if (!std::string_view(entry.name).starts_with("__MACOSX/")) {
            entries_.push_back(
                {entry.name, entry.index, entry.size, entry.comp_size, entry.crc, entry.mtime});
        }
    }
}

void ZipReader::extract(const Entry& entry, const std::function<void(std::string_view)>& sink) const {
    const auto fail = [&](std::string_view cause) {
        return Error(path_, fmt::format("its member {} cannot be read: {}", printable(entry.name), cause));
    };
    const std::scoped_lock lock(mutex_);
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen_index(archive_.get(), entry.index, 0), zip_fclose);
    if (!file) {
        throw fail(zip_strerror(archive_.get()));
    }
    std::string piece(std::min<std::uint64_t>(entry.size, 1 << 18) + 1, '\0');
    std::uint64_t left = entry.size;
    // libzip checks the CRC when a read meets the end.
    while (const zip_int64_t size = zip_fread(file.get(), piece.data(), piece.size())) {
        if (size < 0) {
            throw fail(zip_file_strerror(file.get()));
        }
        if (static_cast<std::uint64_t>(size) > left) {
            throw fail("it is larger than the zip says");
        }
        left -= size;
        sink(std::string_view(piece).substr(0, size));
    }
    if (left > 0) {
        throw fail("it is cut short");
    }
}

}  // namespace loam
