#pragma once

#include <filesystem>
#include <stdexcept>
#include <string>
#include <vector>

namespace loam {

/// Bad input or a failed operation. The message is written for the user and names the cause.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;

    Error(const std::filesystem::path& file, const std::string& cause)
        : std::runtime_error(file.string() + ": " + cause) {}
};

/// A value typed by the user that no file could make valid: an unknown key, a malformed box.
class UsageError : public Error {
public:
    using Error::Error;
};

/// Sentences for the user about whatever was approximated, skipped or dropped.
using Notices = std::vector<std::string>;

/// Returns the message to show the user for any exception.
[[nodiscard]] inline std::string describe(const std::exception& error) {
    if (const auto* failure = dynamic_cast<const std::filesystem::filesystem_error*>(&error);
        failure != nullptr && !failure->path1().empty()) {
        return failure->path1().string() + ": " + failure->code().message();
    }
    return dynamic_cast<const std::bad_alloc*>(&error) != nullptr ? "there is not enough memory"
                                                                  : error.what();
}

}  // namespace loam
