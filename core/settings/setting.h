#pragma once

#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace loam {

/// The one declaration of a generator parameter, render setting, tool option or operation parameter. Widgets,
/// command-line flags, validation and saved state all derive from it.
struct Setting {
    enum class Kind { toggle, integer, real, choice, layers, mix, blocks, file, voxel, box, text };

    std::string_view key;
    std::string_view label;
    std::string_view group;
    std::string_view help;
    Kind kind = Kind::integer;
    /// The default, as a user would type it.
    std::string_view initial;
    double min = 0;
    double max = 0;
    std::string_view unit;
    std::vector<std::string_view> choices;
    /// Validates text, or a list of blocks, whose counts add up to at most `max`. Throws Error. May be null.
    void (*check)(std::string_view value) = nullptr;

    /// The key of the setting that enables this one, by being neither off, zero nor at its first choice.
    std::string_view parent;
    /// If not empty, the parent enables this setting only while it has one of these values.
    std::vector<std::string_view> parent_values;

    [[nodiscard]] bool lists_blocks() const {
        return kind == Kind::layers || kind == Kind::mix || kind == Kind::blocks;
    }

    /// What may be typed, such as "32 to 1024" or "on, off".
    [[nodiscard]] std::string valid_values() const;

    /// The one spelling of a valid value, so that equal values compare equal as text. Throws UsageError,
    /// listing what is valid, for any other value.
    [[nodiscard]] std::string canonical(std::string_view value) const;
};

/// Values by key, in the text form that files and the command line use.
using SettingValues = std::map<std::string, std::string, std::less<>>;

/// A valid value for each of a list of declarations, which must outlive it.
class Settings {
public:
    explicit Settings(std::span<const Setting> declarations, const SettingValues& values = {});

    /// Throws UsageError, listing what is valid, for an unknown key or a bad value.
    void set(std::string_view key, std::string_view value);
    /// Like `set`, from "KEY=VALUE".
    void assign(std::string_view assignment);

    [[nodiscard]] const std::string& text(std::string_view key) const;
    [[nodiscard]] int integer(std::string_view key) const;
    [[nodiscard]] double real(std::string_view key) const;
    /// The index of the value among the choices.
    [[nodiscard]] int choice(std::string_view key) const;
    /// Whether the setting has no parent, or one that enables it.
    [[nodiscard]] bool applies(const Setting& setting) const;
    [[nodiscard]] bool enabled(std::string_view key) const { return text(key) == "on"; }

    [[nodiscard]] std::span<const Setting> declarations() const { return declarations_; }
    [[nodiscard]] const SettingValues& values() const { return values_; }

private:
    std::span<const Setting> declarations_;
    SettingValues values_;
};

}  // namespace loam
