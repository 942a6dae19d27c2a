#include "ui/tools/tool.h"

#include "ui/tools/toolbox.h"

namespace loam {

Tool::Tool(Toolbox& toolbox, Info info)
    : toolbox_(toolbox), info_(std::move(info)), options_(info_.options, "tools/" + info_.action.id) {}

Workspace& Tool::workspace() const {
    return toolbox_.workspace();
}

void Tool::report(const QString& text) const {
    Q_EMIT toolbox_.reported(text);
}

QString describe_size(const Box& box) {
    return QString("%1 × %2 × %3").arg(box.size().x).arg(box.size().y).arg(box.size().z);
}

}  // namespace loam
