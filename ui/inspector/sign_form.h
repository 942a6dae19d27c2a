#pragma once

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QVBoxLayout>

#include "core/editor/block_inspector.h"

namespace loam {

/// The lines, the colour and the glow of one side of the inspected sign.
class SignForm : public QWidget {
    Q_OBJECT

public:
    SignForm(BlockInspector& inspector, bool is_back);

    /// Keeps what is being typed.
    void set_side(const SignSide& side);

private:
    void add_line();
    void commit_lines();

    BlockInspector& inspector_;
    bool is_back_;
    QVBoxLayout* column_ = new QVBoxLayout(this);
    std::vector<QLineEdit*> lines_;
    QComboBox* colour_ = new QComboBox;
    QCheckBox* glow_ = new QCheckBox(tr("Glowing"));
};

}  // namespace loam
