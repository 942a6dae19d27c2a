#include "ui/files/world_files.h"
#include "core/game/library/linked_world.h"
#include "ui/files/moved_base.h"

#include "core/base/embedded.h"
#include "core/formats/source.h"
#include "core/gen/generators.h"
#include "core/io/files.h"
#include "core/objects/object_scene.h"
#include "core/packs/world_catalog.h"
#include "core/scene/opening_view.h"
#include "core/store/world_library.h"
#include "core/world/queries.h"
#include "ui/common/observe.h"
#include "ui/common/recent_worlds.h"
#include "ui/common/text.h"
#include "ui/dialogs/transfer_dialogs.h"
#include "ui/viewport/viewport.h"

namespace loam {
namespace {

std::shared_ptr<Document> open_world_file(const std::filesystem::path& path, bool read_only,
                                          const CatalogSource& catalog,
                                          const std::filesystem::path& moved_base, Notices& notices) {
    if (!read_only && FileLock(path).is_writable()) {
        try {
            return std::make_shared<Document>(path, Access::write, catalog, moved_base);
        } catch (const WorldInUse& error) {
            notices.emplace_back(error.what());
            notices.push_back(WorldFiles::tr("It is open here for viewing only.").toStdString());
        }
    }
    return std::make_shared<Document>(path, Access::read, catalog, moved_base);
}

}  // namespace

WorldFiles::WorldFiles(EditorState& state, Toolbox& toolbox, Viewport& viewport)
    : state_(state), toolbox_(toolbox), viewport_(viewport) {
    observe(state.edits.file_created, this, note_recent_world);
    observe(state.world.file_noticed, this, [&state](const Notices& notices) {
        note_recent_world(state.world.document()->path());
        state.messages.noticed.emit(from_qt(tr("The world's file was changed outside Loam.")), notices);
    });
}

void WorldFiles::open_first(const std::filesystem::path& file, bool read_only) {
    const auto create_one = [this] {
        create(make_spec(generator_kinds().front().name, random_seed()),
               unused_world_path(tr("World").toStdString()));
    };
    if (!file.empty()) {
        open(file, read_only, [this, read_only] { open_first({}, read_only); });
    } else if (const std::vector<std::filesystem::path> recent = recent_worlds(); !recent.empty()) {
        open(recent.front(), read_only, create_one);
    } else {
        create_one();
    }
}

void WorldFiles::switch_world(const QString& name, Opener opener, const JobQueue::Continuation& on_failure,
                              const FileChosen& on_base_missing) {
    leave_world();
    const auto work = [this, name, opener = std::move(opener), on_base_missing, old = state_.world.document(),
                       default_camera = viewport_.camera()](Progress& progress) -> JobQueue::Continuation {
        // A world whose edits cannot be written stays open, so that they are not lost.
        old->flush();
        Notices notices;
        OpenedWorld opened;
        try {
            const CatalogSource catalog(
                [&](const WorldPacks& world) { return load_world_catalog(world, notices); });
            opened = opener(catalog, progress, notices);
        } catch (const BaseMissing& missing) {
            if (!on_base_missing) {
                throw;
            }
            return [on_base_missing, base = missing.base()] { on_base_missing(base); };
        }
        opened.view = opening_view(default_camera, *opened.document);
        opened.objects = std::make_shared<ObjectScene>(opened.document->records());
        return [this, name, opened, notices] { replace_when_saved(name, opened, notices); };
    };
    state_.jobs.run(from_qt(name), work, on_failure);
}

void WorldFiles::leave_world() {
    viewport_.save_view();
    state_.edits.finish_changes();
    toolbox_.chosen().leave();
}

void WorldFiles::replace_when_saved(const QString& name, const OpenedWorld& opened, const Notices& notices) {
    const auto again = [this, name, opened, notices] { replace_when_saved(name, opened, notices); };
    leave_world();
    if (JobQueue& jobs = state_.jobs; jobs.is_busy()) {
        jobs.when_idle(again);
    } else if (state_.world.document()->save_status().pending) {
        jobs.run(from_qt(name), [again, old = state_.world.document()](Progress&) {
            old->flush();
            return JobQueue::Continuation(again);
        });
    } else {
        state_.world.replace(opened);
        if (!opened.document->path().empty()) {
            note_recent_world(opened.document->path());
        }
        state_.messages.noticed.emit(from_qt(name), notices);
    }
}

void WorldFiles::detect(const std::filesystem::path& path, const std::function<void(const Format&)>& then,
                        const JobQueue::Continuation& on_failure) {
    const auto work = [path, then](Progress&) {
        return [then, format = &format_to_read(path)] { then(*format); };
    };
    state_.jobs.run(from_qt(tr("Read %1").arg(file_name_of(path))), work, on_failure);
}

void WorldFiles::prepare(const std::filesystem::path& path,
                         const std::function<void(const Format&, const SettingValues&)>& then) {
    detect(path, [this, then](const Format& format) {
        ask_read_options(viewport_, format,
                         [then, &format](const SettingValues& options) { then(format, options); }, {});
    });
}

void WorldFiles::open(const std::filesystem::path& path, bool read_only,
                      const JobQueue::Continuation& on_failure) {
    detect(
        path,
        [this, path, read_only, on_failure](const Format& format) {
            open_as(format, path, read_only, on_failure);
        },
        on_failure);
}

void WorldFiles::open_as(const Format& format, const std::filesystem::path& path, bool read_only,
                         const JobQueue::Continuation& on_failure) {
    if (format.is_game_world) {
        open_game_world(path, read_only, on_failure);
        return;
    }
    ask_read_options(
        viewport_, format,
        [this, path, read_only, on_failure](const SettingValues& options) {
            open_with(path, read_only, options, on_failure);
        },
        on_failure);
}

void WorldFiles::open_with(const std::filesystem::path& path, bool read_only, const SettingValues& options,
                           const JobQueue::Continuation& on_failure,
                           const std::filesystem::path& moved_base) {
    std::error_code ignored;
    if (state_.world.can_edit() &&
        std::filesystem::equivalent(path, state_.world.document()->path(), ignored)) {
        state_.messages.remarked.emit(from_qt(tr("%1 is open already.").arg(file_name_of(path))));
        return;
    }
    const auto opener = [path, read_only, options, moved_base](const CatalogSource& catalog,
                                                               Progress& progress,
                                                               Notices& notices) -> OpenedWorld {
        if (!moved_base.empty()) {
            require_same_base(path, moved_base);
        }
        if (&format_to_read(path) == &world_format()) {
            return {open_world_file(path, read_only, catalog, moved_base, notices)};
        }
        Source source = open_source(path, progress, catalog, options);
        source.document->forget_history();
        notices.insert(notices.end(), source.notices.begin(), source.notices.end());
        return {.document = std::move(source.document), .name = path.stem(), .view_only = read_only};
    };
    switch_world(tr("Open %1").arg(file_name_of(path)), opener, on_failure,
                 [this, path, read_only, on_failure](const std::filesystem::path& last_seen) {
                     const auto located = [this, path, read_only,
                                           on_failure](const std::filesystem::path& base) {
                         open_with(path, read_only, {}, on_failure, base);
                     };
                     ask_for_moved_base(viewport_, file_name_of(path), last_seen, located, on_failure);
                 });
}

void WorldFiles::create(const GeneratorSpec& spec, const std::filesystem::path& path) {
    const auto opener = [spec, path](const CatalogSource& catalog, Progress& progress, Notices&) {
        std::filesystem::create_directories(path.parent_path());
        auto document = std::make_shared<Document>(spec, catalog);
        document->save_as(path, progress);
        return OpenedWorld{document};
    };
    switch_world(tr("Create %1").arg(file_name_of(path)), opener, {});
}

void WorldFiles::open_showcase() {
    const auto opener = [](const CatalogSource& catalog, Progress&, Notices&) {
        std::filesystem::create_directories(worlds_folder());
        const std::filesystem::path path = unused_world_path(tr("Showcase").toStdString());
        OutputFile copy(path);
        copy.write(find_embedded(embedded_resources(), "showcase.loam"));
        copy.commit();
        return OpenedWorld{std::make_shared<Document>(path, Access::write, catalog)};
    };
    switch_world(tr("Open the Showcase"), opener, {});
}

void WorldFiles::save_as(const std::filesystem::path& path) {
    viewport_.save_view();
    state_.edits.finish_edit();
    state_.jobs.run(
        from_qt(tr("Save as %1").arg(file_name_of(path))),
        [this, path, document = state_.world.document()](Progress& progress) {
            document->save_as(path, progress);
            return [this, path] {
                note_recent_world(path);
                state_.messages.remarked.emit(from_qt(tr("Edits now go to %1").arg(path_to_qt(path))));
            };
        });
}

void WorldFiles::import(const std::filesystem::path& path) {
    prepare(path, [this, path](const Format&, const SettingValues& options) { import_with(path, options); });
}

void WorldFiles::import_with(const std::filesystem::path& path, const SettingValues& options) {
    state_.floating.load(
        from_qt(tr("Import %1").arg(file_name_of(path))),
        [path, options, catalog = state_.world.catalog()](Progress& progress) {
            Source source = open_source(path, progress, catalog, options);
            const Box bounds = bounds_to_import(source, path);
            const World& world = source.document->world();
            const Region region =
                world.ground()->generator->is_empty() ? edited_sections(world, bounds) : bounds;
            const Notices notices = import_notices(source);
            return FloatingPaste::Content{std::move(source.document), region, bounds, notices};
        });
}

void WorldFiles::drop(const std::filesystem::path& path) {
    detect(path, [this, path](const Format& format) {
        if (&format == &world_format() || format.is_game_world || !state_.world.can_edit()) {
            open_as(format, path, false, {});
        } else {
            ask_read_options(viewport_, format,
                             [this, path](const SettingValues& options) { import_with(path, options); }, {});
        }
    });
}

void WorldFiles::export_to(const std::filesystem::path& path, const std::optional<Region>& part,
                           const SettingValues& options) {
    toolbox_.chosen().leave();
    state_.edits.finish_changes();
    const QString name = tr("Export %1").arg(file_name_of(path));
    viewport_.save_view();
    state_.jobs.run(from_qt(name), [this, name, path, part, options,
                                    document = state_.world.document()](Progress& progress) {
        return [this, name, path, notices = export_file(*document, part, path, progress, options)] {
            state_.messages.remarked.emit(from_qt(tr("Exported to %1").arg(path_to_qt(path))));
            state_.messages.noticed.emit(from_qt(name), notices);
        };
    });
}

}  // namespace loam
