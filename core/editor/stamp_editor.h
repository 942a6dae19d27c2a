#pragma once

#include <memory>
#include <string>

#include "core/editor/editor_state.h"
#include "core/stamps/stamp_library.h"

namespace loam {

/// Works with the library of stamps in the editor. Each call is a job, whose failure the editor reports.
class StampEditor {
public:
    explicit StampEditor(EditorState& state) : state_(state) {}

    [[nodiscard]] const StampLibrary& library() const { return library_; }

    /// Lets the stamp follow the mouse, and go on doing so each time that it is put down.
    void pick_up(const LibraryStamp& stamp);

    /// Saves the visible part of the selection.
    void save_selection(const std::string& name, bool replace);
    void add_file(const std::string& name, const std::filesystem::path& file, const SettingValues& options,
                  bool replace);
    void rename(const std::string& name, const std::string& new_name);
    void remove(const std::string& name);

    /// A job has changed the library. The argument is the name of the stamp.
    [[nodiscard]] const Signal<const std::string&>& changed() const { return *changed_; }

private:
    void change(const std::string& job, const std::string& name,
                std::function<Notices(const StampLibrary&, Progress&)> work);

    EditorState& state_;
    StampLibrary library_;
    /// Shared with the jobs, which may outlive this object.
    std::shared_ptr<Signal<const std::string&>> changed_ = std::make_shared<Signal<const std::string&>>();
};

}  // namespace loam
