#pragma once

#include <QFormLayout>
#include <QWidget>

#include "core/editor/block_inspector.h"

namespace loam {

/// A control for each property of the inspected block.
class StateForm : public QWidget {
    Q_OBJECT

public:
    explicit StateForm(BlockInspector& inspector);

    void set_properties(const std::vector<StateProperty>& properties);

private:
    void add_row(const StateProperty& property);

    BlockInspector& inspector_;
    QFormLayout* rows_ = new QFormLayout(this);
    /// Without their values, so that the controls stay while only those change.
    std::vector<StateProperty> kinds_;
    std::vector<std::function<void(const QString&)>> setters_;
};

}  // namespace loam
