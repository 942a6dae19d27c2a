#include "core/editor/stamp_editor.h"

#include <utility>

namespace loam {

void StampEditor::pick_up(const LibraryStamp& stamp) {
    if (!state_.edits.may_edit()) {
        return;
    }
    state_.floating.load("Place " + stamp.name,
                         [stamp, catalog = state_.world.catalog()](Progress& progress) {
                             const OpenedStamp opened = open_stamp(stamp, catalog, progress);
                             return FloatingPaste::Content{.source = opened.document,
                                                           .region = opened.region,
                                                           .with_air = opened.with_air,
                                                           .notices = opened.notices,
                                                           .repeats = true};
                         });
}

void StampEditor::change(const std::string& job, const std::string& name,
                         std::function<Notices(const StampLibrary&, Progress&)> work) {
    // A stamp that follows the mouse has its file open.
    if (state_.floating.follows_mouse()) {
        state_.floating.cancel();
    }
    state_.jobs.run(job, [job, name, work = std::move(work), library = library_, changed = changed_,
                          &messages = state_.messages](Progress& progress) {
        return [job, name, changed, &messages, notices = work(library, progress)] {
            messages.noticed.emit(job, notices);
            changed->emit(name);
        };
    });
}

void StampEditor::save_selection(const std::string& name, bool replace) {
    if (!state_.floating.follows_mouse()) {
        state_.floating.apply();
    }
    state_.edits.finish_edit();
    change("Save Stamp", name,
           [name, replace, document = state_.world.document(),
            region = state_.selection.region() & state_.slice.visible()](const StampLibrary& library,
                                                                         Progress& progress) {
               library.save(name, *document, region, replace, progress);
               return Notices();
           });
}

void StampEditor::add_file(const std::string& name, const std::filesystem::path& file,
                           const SettingValues& options, bool replace) {
    change("Add Stamp", name,
           [name, file, options, replace, catalog = state_.world.catalog()](const StampLibrary& library,
                                                                            Progress& progress) {
               return library.add_file(name, file, std::nullopt, options, catalog, replace, progress);
           });
}

void StampEditor::rename(const std::string& name, const std::string& new_name) {
    change("Rename Stamp", new_name, [name, new_name](const StampLibrary& library, Progress&) {
        library.rename(name, new_name);
        return Notices();
    });
}

void StampEditor::remove(const std::string& name) {
    change("Delete Stamp", name, [name](const StampLibrary& library, Progress&) {
        library.remove(name);
        return Notices();
    });
}

}  // namespace loam
