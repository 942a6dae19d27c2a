#pragma once

#include <QDialog>
#include <filesystem>

#include "core/world/generator.h"

class QComboBox;
class QLineEdit;

namespace loam {

/// Asks what a new world is called and how it is generated.
class NewWorldDialog : public QDialog {
    Q_OBJECT

public:
    explicit NewWorldDialog(QWidget& parent);

    /// In the worlds folder, and never that of a file which exists.
    [[nodiscard]] std::filesystem::path path() const;
    [[nodiscard]] GeneratorSpec spec() const;

private:
    QLineEdit* name_;
    QComboBox* generator_;
    QLineEdit* seed_;
};

}  // namespace loam
