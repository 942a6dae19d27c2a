#include "core/formats/source.h"

#include "core/edit/biome_edits.h"
#include "core/edit/entity_edits.h"
#include "core/gen/generators.h"
#include "core/objects/object_scene.h"
#include "core/objects/stamp.h"
#include "core/world/queries.h"

namespace loam {
namespace {

Box bounds_to_export(const World& world, const ObjectScene& scene, const Format& format) {
    return edit_bounds(world)
        .merged(scene.bounds(all_objects).voxels().intersected(world_box))
        .merged(format.keeps_entities ? added_entity_bounds(world) : Box{});
}

bool has_edited_biomes(const World& world, const Region& region) {
    const Region edited = edited_sections(world, region.bounds(), VoxelChannel::biomes) & region;
    bool found = false;
    for (const Region::Stack& stack : edited.stacks()) {
        stack.for_each([&](SectionPos pos) {
            found = found ||
                    (edited.in(pos) -= load(world.edits(pos, VoxelChannel::biomes))->mask_of(unedited)).any();
        });
    }
    return found;
}

/// It looks only at the edit layer, since reading a base again would slow the export.
void notice_lost_channels(const World& world, const Region& region, const Format& format, Progress& progress,
                          Notices& notices) {
    const bool has_base = base_of(world.ground()) != nullptr;
    if (!format.keeps_entities && has_base) {
        notices.emplace_back("This format has no room for entities, so any that stand there were left out.");
    } else if (!format.keeps_entities) {
        const WorldReader reader(world, VoxelChannel::entities);
        notice_count(
            notices,
            "This format has no room for entities, such as animals and item frames, so they were left out",
            entities_within(reader, occupied_part(world, VoxelChannel::entities, region), progress).size());
    }
    if (!format.keeps_biomes && (has_base ? stores_biomes(world) : has_edited_biomes(world, region))) {
        notices.emplace_back("This format has no room for biomes.");
    }
}

}  // namespace

std::size_t Source::object_count() const {
    return std::ranges::count_if(document->records(), [](const auto& record) {
        const auto name = parse_record_name(record.first);
        return name && name->first == RecordKind::object && !record.second.empty();
    });
}

void with_file_context(const std::filesystem::path& path, const std::function<void()>& work) {
    try {
        work();
    } catch (const Cancelled&) {
        throw;
    } catch (const UsageError&) {
        throw;
    } catch (const Error& error) {
        if (std::string_view(error.what()).starts_with(path.string() + ": ")) {
            throw;
        }
        throw Error(path, error.what());
    } catch (const std::filesystem::filesystem_error& error) {
        throw Error(path, error.code().message());
    }
}

Source open_source(const std::filesystem::path& path, Progress& progress, const CatalogSource& catalog,
                   const SettingValues& options) {
    Source source{.format = &format_to_read(path)};
    const Settings settings(source.format->read_options, options);
    if (source.is_world()) {
        source.document = std::make_unique<Document>(path, Access::read, catalog);
        return source;
    }
    source.document = std::make_unique<Document>(
        make_spec("empty"), catalog({.game_world = source.format->is_game_world ? path : ""}));
    Records notes{{model_note, "yes"}};
    with_file_context(path, [&] {
        Transaction transaction(*source.document, "Read " + path.filename().string());
        VoxelWriter voxels(transaction);
        source.format->read({path, settings, voxels, progress, source.notices, notes});
        voxels.flush();
        transaction.commit();
    });
    for (const auto& [name, text] : notes) {
        source.document->set_note(name, text);
    }
    return source;
}

Source open_in_place(const std::filesystem::path& path, Progress& progress, const CatalogSource& catalog,
                     const SettingValues& options) {
    const Format& format = format_to_read(path);
    if (!format.is_game_world) {
        return open_source(path, progress, catalog, options);
    }
    const SettingValues values = Settings(format.read_options, options).values();
    const auto dimension = values.find("dimension");
    Source source{.format = &format};
    with_file_context(path, [&] {
        source.document = std::make_unique<Document>(
            BaseSpec{path, dimension == values.end() ? "" : dimension->second}, catalog);
    });
    return source;
}

Notices base_notices(const Document& document) {
    const GroundPtr ground = document.world().ground();
    const Base* base = base_of(ground);
    return base == nullptr ? Notices() : base->notices();
}

Notices export_file(const Document& source, const std::optional<Region>& part,
                    const std::filesystem::path& path, Progress& progress, const SettingValues& options) {
    const Format& format = format_to_write(path);
    const Settings settings(format.write_options, options);
    const World& world = source.world();
    const ObjectScene scene(source.records());
    const Region chosen = part ? *part : bounds_to_export(world, scene, format);
    std::vector<PlacedModel> objects = scene.placed(all_objects);
    std::erase_if(objects, [&](const PlacedModel& placed) {
        return !placed.bounds().voxels().touches(chosen.bounds());
    });
    // A copy of a whole world has its records.
    const bool as_voxels = !format.keeps_objects && (part || &format != &world_format());
    const Stamp stamped(as_voxels ? std::exchange(objects, {}) : std::vector<PlacedModel>(), world.blocks());
    std::atomic<bool> has_extras = false;
    const WorldReader reader(world.blocks(), [&](ColumnPos pos) {
        Column column = clipped(stamped.laid_over(world.column(pos), pos), pos, chosen);
        for_each_section(pos, chosen.bounds(), [&](SectionPos section) {
            if (!column[section.y]->extras().empty()) {
                has_extras = true;
            }
        });
        return column;
    });
    const auto channel_reader = [&](VoxelChannel channel) {
        return WorldReader(world.blocks(), [&, channel](ColumnPos pos) {
            return clipped(world.read(pos, channel), pos, chosen);
        });
    };
    Notices notices;
    with_file_context(path, [&] {
        const Region built = base_of(world.ground()) != nullptr
                                 ? chosen
                                 : (edited_sections(world, chosen.bounds()) | stamped.region()) & chosen;
        const Region& region = world.ground()->generator->is_empty() ? built : chosen;
        format.write({source, part.has_value(), chosen.bounds(), region, built, reader, path, settings,
                      progress, notices, objects, channel_reader(VoxelChannel::biomes),
                      channel_reader(VoxelChannel::entities), chosen});
    });
    std::ranges::move(base_notices(source), std::back_inserter(notices));
    notice_count(notices, "Damaged records of objects were left out", scene.damage().size());
    if (has_extras && !format.keeps_extras) {
        notices.emplace_back(
            "This format has no room for the extra data of blocks, such as what is in chests.");
    }
    notice_lost_channels(world, part ? *part : world_box, format, progress, notices);
    return notices;
}

Notices import_notices(const Source& source) {
    Notices notices = source.notices;
    notice_count(notices, "Objects, which are no part of its voxels, were left out", source.object_count());
    return notices;
}

Box bounds_to_import(const Source& source, const std::filesystem::path& path) {
    const Box blocks = edit_bounds(source.document->world());
    const Box bounds = blocks.empty() ? added_entity_bounds(source.document->world()) : blocks;
    return bounds.empty() ? throw Error(path, "there are no voxels to import") : bounds;
}

Box import_source(Document& document, const Source& source, const std::filesystem::path& path,
                  const std::function<Placement(const Box&)>& place, Progress& progress, Carried carried,
                  const Style& style, const FreeTransform& free, Notices* notices) {
    const Box bounds = bounds_to_import(source, path);
    const Placement placement = place(bounds);
    Box shaped;
    try {
        shaped = free.target_box(bounds);
        require_inside_world(placement.target_box(shaped));
    } catch (const Error& error) {
        throw Error(path, std::string("it does not fit there: ") + error.what());
    }
    Transaction transaction(document, "Import " + path.filename().string());
    const World& world = source.document->world();
    carried.beyond_region = true;
    const Notices left_out =
        paste_transformed(transaction, Piece::contents(world, bounds).carrying(world, bounds, carried),
                          {bounds, free, placement.transform(shaped)}, style, progress);
    if (notices != nullptr) {
        notices->insert(notices->end(), left_out.begin(), left_out.end());
    }
    transaction.commit();
    inherit_notes(document, *source.document);
    return placement.target_box(shaped);
}

}  // namespace loam
