#include "core/editor/block_inspector.h"

#include <fmt/format.h>

#include "core/editor/game/biome_overlay.h"
#include "core/operations/registry.h"

namespace loam {

BlockInspector::BlockInspector(const OpenWorld& world, NearbyDetails& details, OperationRunner& operations,
                               Messages& messages)
    : world_(world),
      details_(details),
      operations_(operations),
      messages_(messages),
      on_replaced_(world.replaced.connect(
          [this, shown = std::weak_ptr<Document>()](const OpenedWorld& opened) mutable {
              // The same world is announced again when its blocks get new looks.
              const bool is_same = std::exchange(shown, opened.document).lock() == opened.document;
              show(is_same ? voxel_ : std::nullopt, is_same && is_pinned_);
          })),
      on_details_changed_(details.changed.connect([this] { refresh(); })),
      on_streamed_(world.streamed.connect([this] {
          // Only generated blocks are read from the streamer, and they hold nothing.
          if (!block_ || block_->contents == BlockContents()) {
              refresh();
          }
      })) {}

void BlockInspector::point_at(VoxelPos voxel) {
    if (!is_pinned_ && voxel != voxel_) {
        show(voxel, false);
    }
}

void BlockInspector::pin(VoxelPos voxel) {
    show(voxel, true);
    picked.emit();
}

void BlockInspector::set_pinned(bool pinned) {
    if (pinned != is_pinned_) {
        show(voxel_, pinned);
    }
}

void BlockInspector::show(std::optional<VoxelPos> voxel, bool pinned) {
    voxel_ = voxel && world_box.contains(*voxel) ? voxel : std::nullopt;
    is_pinned_ = pinned && voxel_;
    details_.keep(voxel_);
    block_ = read();
    changed.emit();
}

void BlockInspector::refresh() {
    if (std::optional<InspectedBlock> fresh = read(); fresh != block_) {
        block_ = std::move(fresh);
        changed.emit();
    }
}

std::optional<InspectedBlock> BlockInspector::read() const {
    if (!voxel_) {
        return std::nullopt;
    }
    const SectionPos section = section_of(*voxel_);
    const std::shared_ptr<const ColumnDetails> details = details_.find(section.column());
    BlockId id = details ? details->blocks.at(*voxel_) : unedited;
    if (id == unedited) {
        const std::shared_ptr<const SkyColumn> loaded = world_.streamer().columns()(section.column());
        if (!loaded) {
            return block_ && block_->pos == *voxel_ ? block_ : std::nullopt;
        }
        id = loaded->voxels.at(*voxel_);
    }
    InspectedBlock block{.pos = *voxel_, .name = world_.blocks().name(id)};
    block.properties = state_properties(block.name, *world_.catalog(), base_java_version(world_.ground()));
    if (details) {
        const Extras& extras = details->blocks.section_or_air(section.y).extras();
        const auto extra = extras.find(local_index(*voxel_));
        block.biome = shown_biome(*details, world_.blocks(), *voxel_);
        block.contents = contents_of({block.name, extra == extras.end() ? std::string() : extra->second,
                                      base_java_version(world_.ground())});
    }
    return block;
}

void BlockInspector::run(const Operation& operation,
                         const std::vector<std::pair<std::string_view, std::string>>& values) {
    if (!block_) {
        return;
    }
    OperationArguments arguments(operation);
    arguments.set("at", to_string(block_->pos));
    try {
        for (const auto& [key, value] : values) {
            arguments.set(key, value);
        }
    } catch (const UsageError& error) {
        messages_.failed.emit(std::string(operation.label), error.what());
        return;
    }
    operations_.run(arguments);
    set_pinned(true);
}

void BlockInspector::set_property(std::string_view key, std::string_view value) {
    run(state_operation(), {{"set", fmt::format("{}={}", key, value)}});
}

void BlockInspector::edit_sign(const SignEdit& edit) {
    std::vector<std::pair<std::string_view, std::string>> values{{"back", edit.is_back ? "on" : "off"}};
    for (const std::string& line : edit.lines.value_or(std::vector<std::string>())) {
        values.emplace_back("line", line);
    }
    if (edit.colour) {
        values.emplace_back("colour", *edit.colour);
    }
    if (edit.glows) {
        values.emplace_back("glow", *edit.glows ? "on" : "off");
    }
    run(sign_operation(), values);
}

void BlockInspector::edit_slot(const SlotEdit& edit) {
    std::vector<std::pair<std::string_view, std::string>> values{{"list", edit.inventory},
                                                                 {"slot", std::to_string(edit.slot)}};
    if (edit.item) {
        values.emplace_back("item", *edit.item);
    }
    if (edit.count) {
        values.emplace_back("count", std::to_string(*edit.count));
    }
    run(item_operation(), values);
}

}  // namespace loam
