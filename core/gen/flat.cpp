#include <fmt/core.h>

#include "core/error.h"
#include "core/gen/canvas.h"
#include "core/gen/generators.h"
#include "core/text.h"

namespace loam {
namespace {

constexpr int max_layers = ground_top - ground_bottom + 1;

/// The block of each layer from the bottom up, from text such as "stone*60; dirt*3; grass".
std::vector<std::string> parse_layers(std::string_view text) {
    std::vector<std::string> layers;
    for (const std::string_view entry : split(text, ';')) {
        const std::vector<std::string_view> parts = split(entry, '*');
        const std::optional<std::int64_t> count = parts.size() == 1 ? 1 : parse_integer(parts.back());
        if (parts.size() > 2 || !count || *count < 1) {
            throw Error(
                fmt::format("\"{}\" is not BLOCK or BLOCK*COUNT; put semicolons between layers", entry));
        }
        if (*count > max_layers - std::ssize(layers)) {
            throw Error(fmt::format("the layers are more than {} blocks thick", max_layers));
        }
        layers.insert(layers.end(), *count, BlockCatalog::built_in()->resolve(parts[0]));
    }
    return layers;
}

class Flat : public Generator {
public:
    explicit Flat(const GeneratorInputs& inputs) {
        const std::vector<std::string> layers = parse_layers(inputs.parameters.text("layers"));
        top_ = ground_bottom + static_cast<int>(layers.size()) - 1;
        Canvas canvas(top_, top_);
        for (int y = ground_bottom; y <= top_; ++y) {
            std::ranges::fill(canvas.layer(y), inputs.blocks.intern(layers[y - ground_bottom]));
        }
        column_ = canvas.finish();
    }

    [[nodiscard]] Column generate(ColumnPos /*pos*/) const override { return column_; }
    [[nodiscard]] std::vector<Surface> survey(const SurveyArea& area) const override {
        Surface surface{.height = top_};
        while (surface.height > ground_bottom && column_.at({0, surface.height, 0}) == air) {
            --surface.height;
        }
        surface.block = column_.at({0, surface.height, 0});
        return {static_cast<std::size_t>(area.size()), surface};
    }

    [[nodiscard]] std::optional<Viewpoint> start_view() const override {
        return Viewpoint{0, top_ + 10.0, 14, 0, -24};
    }

private:
    Column column_;
    int top_ = 0;
};

}  // namespace

GeneratorKind flat_kind() {
    return {
        .name = "flat",
        .label = "Flat",
        .help = "Level ground made of layers.",
        .parameters = {{.key = "layers",
                        .label = "Layers",
                        .group = "Ground",
                        .help = "From y = -64 upward: BLOCK or BLOCK*COUNT, with semicolons between.",
                        .kind = Setting::Kind::text,
                        .initial = "loam:stone*123; loam:dirt*3; loam:grass",
                        .check = [](std::string_view text) { parse_layers(text); }}},
        .make = make_generator<Flat>,
    };
}

}  // namespace loam
