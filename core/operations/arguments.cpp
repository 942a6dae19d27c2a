#include "core/operations/arguments.h"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "core/base/hash.h"
#include "core/base/text.h"
#include "core/operations/operation.h"

namespace loam {
namespace {

/// The `style_options` with those of `options` that were given, and with their switches on. Throws UsageError
/// for one that would have no effect.
Settings given_style_options(const OperationArguments& arguments, std::span<const Setting> options) {
    Settings values(style_options(), {{"mix", "on"}});
    std::vector<const Setting*> given;
    for (const Setting& option : options) {
        if (option.kind != Setting::Kind::toggle && arguments.has(option.key)) {
            given.push_back(&option);
            values.set(option.key, arguments.text(option.key));
            if (option.parent_values.empty()) {
                values.set(option.parent, "on");
            }
        }
    }
    for (const Setting* option : given) {
        if (!values.applies(*option)) {
            std::string flag(option->key);
            std::ranges::replace(flag, '_', '-');
            throw UsageError(fmt::format("--{} goes only with --pattern {}", flag,
                                         flag.starts_with("gradient") ? "gradient" : "noise"));
        }
    }
    return values;
}

Pattern given_pattern(const OperationArguments& arguments, const BlockCounts& mix) {
    Pattern pattern = make_pattern(given_style_options(arguments, pattern_options()));
    if (arguments.has("gradient_from") != arguments.has("gradient_to")) {
        throw UsageError("--gradient-from and --gradient-to go together");
    }
    if (pattern.kind != Pattern::Kind::random && mix.size() < 2) {
        throw UsageError("--pattern needs several blocks, as in --block \"stone; dirt\"");
    }
    return pattern;
}

}  // namespace

const Parameter& OperationArguments::declared(std::string_view key) const {
    const Parameter* parameter = operation_->find_parameter(key);
    if (parameter == nullptr) {
        throw std::logic_error(fmt::format("{} has no parameter {}", operation_->name, key));
    }
    return *parameter;
}

void OperationArguments::set(std::string_view key, std::string_view value) {
    const Parameter* parameter = operation_->find_parameter(key);
    if (parameter == nullptr) {
        throw UsageError(fmt::format("{} takes no \"{}\"; it takes {}", operation_->name, key,
                                     join_names(operation_->parameters, std::mem_fn(&Parameter::key))));
    }
    std::string accepted = parameter->canonical(value);
    std::vector<std::string>& values = values_[parameter->key];
    if (!parameter->is_repeatable()) {
        values.clear();
    }
    values.push_back(std::move(accepted));
}

void OperationArguments::set(const Settings& options) {
    for (const auto& [key, value] : options.values()) {
        if (operation_->find_parameter(key) != nullptr) {
            set(key, value);
        }
    }
}

void OperationArguments::require_complete() const {
    for (const Parameter& parameter : operation_->parameters) {
        if (parameter.is_required() && !has(parameter.key)) {
            throw UsageError(fmt::format("{} is required", parameter.key));
        }
    }
}

bool OperationArguments::has(std::string_view key) const {
    return !all(key).empty() || blocks_.contains(key) || (key == "box" && region_) ||
           (key == "at" && path_) || (key == "block" && style_);
}

std::span<const std::string> OperationArguments::all(std::string_view key) const {
    const auto found = values_.find(declared(key).key);
    return found == values_.end() ? std::span<const std::string>() : found->second;
}

std::string OperationArguments::text(std::string_view key) const {
    const std::span<const std::string> given = all(key);
    return given.empty() ? std::string(declared(key).initial) : given.front();
}

int OperationArguments::integer(std::string_view key) const {
    return static_cast<int>(parse_integer(text(key)).value());
}

double OperationArguments::real(std::string_view key) const {
    return parse_real(text(key)).value();
}

int OperationArguments::choice(std::string_view key) const {
    const std::vector<std::string_view>& choices = declared(key).choices;
    return static_cast<int>(std::ranges::find(choices, text(key)) - choices.begin());
}

BlockCounts OperationArguments::blocks(std::string_view key, const BlockCatalog& catalog) const {
    const auto bound = blocks_.find(key);
    return bound != blocks_.end() ? bound->second : parse_block_counts(text(key), Style::max_weight, catalog);
}

Settings OperationArguments::options(std::span<const Setting> declarations) const {
    Settings settings(declarations);
    for (const Setting& setting : declarations) {
        settings.set(setting.key, text(setting.key));
    }
    return settings;
}

Region OperationArguments::region() const {
    return region_ ? *region_ : Region(parse_box(text("box")));
}

std::vector<Segment> OperationArguments::path() const {
    if (path_) {
        return *path_;
    }
    constexpr int longest_segment = 4096;
    std::vector<Segment> segments;
    for (const std::string& place_text : all("at")) {
        const VoxelPos pos = parse_voxel_pos(place_text);
        segments.push_back({segments.empty() ? pos : segments.back().to, pos});
        if (!Box{pos, pos}.grown(longest_segment).contains(segments.back().from)) {
            throw UsageError(fmt::format("{} is more than {} blocks from the place before it", place_text,
                                         longest_segment));
        }
    }
    return segments;
}

Style OperationArguments::style(const BlockCatalog& catalog) const {
    if (style_) {
        return *style_;
    }
    Style typed{.filter = {static_cast<Filter::Kind>(choice("mask"))}, .seed = hash_text(text("seed"))};
    if (has("only") != (typed.filter.kind == Filter::Kind::blocks) &&
        typed.filter.kind != Filter::Kind::any) {
        throw UsageError("--only names the blocks for --mask these_blocks, and goes with no other mask");
    }
    if (has("only")) {
        typed.filter = {Filter::Kind::blocks, blocks("only", catalog)};
    }
    if (operation_->find_parameter("block") != nullptr && has("block")) {
        typed.mix = blocks("block", catalog);
    }
    typed.masks = make_masks(given_style_options(*this, mask_options()));
    if (operation_->find_parameter("pattern") != nullptr) {
        typed.pattern = given_pattern(*this, typed.mix);
    }
    typed.connects = operation_->find_parameter("connect") != nullptr && enabled("connect");
    if (has("mirror_x")) {
        typed.symmetry.set_plane(0, real("mirror_x"));
    }
    if (has("mirror_z")) {
        typed.symmetry.set_plane(2, real("mirror_z"));
    }
    return typed;
}

}  // namespace loam
