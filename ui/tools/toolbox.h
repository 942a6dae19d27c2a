#pragma once

#include "ui/tools/tool.h"
#include "ui/workspace.h"

namespace loam {

/// The tools, which of them is chosen, and the block that they build with.
class Toolbox : public QObject {
    Q_OBJECT

public:
    explicit Toolbox(Workspace& workspace);

    [[nodiscard]] Workspace& workspace() const { return workspace_; }
    [[nodiscard]] const std::vector<std::unique_ptr<Tool>>& tools() const { return tools_; }

    [[nodiscard]] Tool& chosen() const { return *chosen_; }
    void choose(Tool& tool);
    /// The chosen tool, unless Shift borrows the eraser or Ctrl the eyedropper.
    [[nodiscard]] Tool& tool_for(Qt::KeyboardModifiers modifiers) const;

    /// A name, since it outlasts any one world's ids.
    [[nodiscard]] const std::string& block() const { return block_; }
    void set_block(const std::string& name);

    /// May be empty.
    [[nodiscard]] const Box& selection() const { return selection_; }
    void select(const Box& box);

    /// Queues an edit that sets one voxel.
    void set_voxel(const QString& step_name, VoxelPos pos, const std::string& block);

Q_SIGNALS:
    void tool_changed();
    void block_changed();
    void selection_changed();

private:
    [[nodiscard]] Tool& find(const QString& id) const;

    Workspace& workspace_;
    std::vector<std::unique_ptr<Tool>> tools_;
    Tool* chosen_ = nullptr;
    Box selection_;
    std::string block_ = "loam:brick";
};

}  // namespace loam
