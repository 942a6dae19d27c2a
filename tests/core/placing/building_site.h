#pragma once

#include <fmt/format.h>

#include "core/base/text.h"
#include "core/blocks/block_name.h"
#include "core/operations/registry.h"
#include "tests/support/support.h"

namespace loam {

/// A world, empty at first, that is changed through operations.
class BuildingSite : public testing::Test {
protected:
    using Values = std::vector<std::pair<std::string, std::string>>;

    Notices run(const Operation& operation, const Values& values) {
        OperationArguments arguments(operation);
        for (const auto& [key, value] : values) {
            arguments.set(key, value);
        }
        Transaction transaction(*document_, "Test");
        Progress progress;
        const OperationResult result = run_operation(arguments, transaction, progress);
        transaction.commit();
        return result.notices;
    }

    /// A name without a namespace is Minecraft's.
    [[nodiscard]] static std::string qualified(const std::string& block) {
        return block == "air" || block.find(':') != std::string::npos ? block : "minecraft:" + block;
    }

    /// `click` is such as "onto=north high=on".
    Notices place(VoxelPos pos, const std::string& block, std::string_view click = "") {
        Values values{{"at", to_string(pos)}, {"block", qualified(block)}};
        for (const std::string_view word : split(click, ' ')) {
            if (const auto [key, value] = key_and_value(word); !key.empty()) {
                values.emplace_back(key, value);
            }
        }
        return run(place_operation(), values);
    }

    void put(VoxelPos pos, const std::string& block) { fill_with(*document_, {pos, pos}, qualified(block)); }

    void fill_connected(const Box& box, const std::string& block) {
        run(fill_operation(), {{"box", to_string(box)}, {"block", qualified(block)}, {"connect", "on"}});
    }

    void dig(VoxelPos pos) {
        run(delete_operation(), {{"box", to_string(Box{pos, pos})}, {"connect", "on"}});
    }

    [[nodiscard]] std::string at(VoxelPos pos) const { return name_at(document_->world(), pos); }

    /// The values of some properties, with spaces between.
    [[nodiscard]] std::string state(VoxelPos pos, std::string_view keys) const {
        const std::string name = at(pos);
        std::vector<std::string_view> values;
        for (const std::string_view key : split(keys, ' ')) {
            values.push_back(property_of(name, key));
        }
        return fmt::format("{}", fmt::join(values, " "));
    }

    [[nodiscard]] std::string extra_at(VoxelPos pos) const {
        const Extras extras = WorldReader(document_->world()).section(section_of(pos))->extras();
        return extras.contains(local_index(pos)) ? extras.at(local_index(pos)) : "";
    }

    TempFolder folder_;
    std::unique_ptr<Document> document_ = std::make_unique<Document>(make_spec("empty"));
};

}  // namespace loam
