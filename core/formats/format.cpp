#include "core/formats/format.h"

#include <fmt/core.h>

#include "core/text.h"
#include "core/world/survey.h"

namespace loam {

Format loam_format();
Format vox_format();
Format csv_format();

std::span<const Format> formats() {
    static const std::array all{loam_format(), vox_format(), csv_format()};
    return all;
}

namespace {

template <class Wanted>
std::string list_extensions(Wanted wanted) {
    std::vector<std::string_view> extensions;
    for (const Format& format : formats()) {
        if (wanted(format)) {
            extensions.insert(extensions.end(), format.extensions.begin(), format.extensions.end());
        }
    }
    return join_names(extensions, [](std::string_view extension) { return extension; });
}

bool has_extension(const Format& format, const std::filesystem::path& path) {
    return std::ranges::count(format.extensions, ascii_lower(path.extension().string())) > 0;
}

}  // namespace

Box WriteJob::bounds() const {
    return box ? *box : edit_bounds(source.world());
}

const Format& world_format() {
    return formats().front();
}

const Format& format_to_read(const std::filesystem::path& path) {
    const std::string start = FileClaim(path).read_start(Format::start_size);
    if (start.empty()) {
        throw Error(path, "the file is empty");
    }
    const auto readable = [](const Format& format) { return format.detect != nullptr; };
    for (const Format& format : formats()) {
        if (readable(format) && format.detect(start)) {
            return format;
        }
    }
    for (const Format& format : formats()) {
        if (readable(format) && has_extension(format, path)) {
            throw Error(
                path,
                fmt::format("not a {}: it is damaged, or is another program's file with the same extension",
                            format.label));
        }
    }
    throw Error(path, "not a kind of file that Loam reads: " + list_extensions(readable));
}

const Format& format_to_write(const std::filesystem::path& path) {
    const auto writable = [](const Format& format) { return format.write != nullptr; };
    for (const Format& format : formats()) {
        if (writable(format) && has_extension(format, path)) {
            return format;
        }
    }
    throw UsageError(path,
                     "the name must end in an extension that Loam writes: " + list_extensions(writable));
}

}  // namespace loam
