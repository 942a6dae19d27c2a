#include "ui/new_world_dialog.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

#include "core/gen/generators.h"
#include "ui/text.h"
#include "ui/theme.h"
#include "ui/world_library.h"

namespace loam {

NewWorldDialog::NewWorldDialog(QWidget& parent)
    : QDialog(&parent),
      name_(new QLineEdit(path_to_qt(unused_world_path(tr("World").toStdString()).stem()))),
      generator_(new QComboBox),
      seed_(new QLineEdit(to_qt(random_seed()))) {
    setWindowTitle(tr("New World"));
    for (const GeneratorKind& kind : generator_kinds()) {
        generator_->addItem(to_qt(kind.label), to_qt(kind.name));
    }
    connect(seed_->addAction(icon("dice"), QLineEdit::TrailingPosition), &QAction::triggered, this,
            [this] { seed_->setText(to_qt(random_seed())); });
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("Create"), QDialogButtonBox::AcceptRole)->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* form = new QFormLayout(this);
    form->addRow(tr("&Name"), name_);
    form->addRow(tr("&Generator"), generator_);
    form->addRow(tr("&Seed"), seed_);
    form->addRow(buttons);
    name_->selectAll();
}

std::filesystem::path NewWorldDialog::path() const {
    const QString name = name_->text().trimmed().replace('/', '-');
    return unused_world_path((name.isEmpty() ? tr("World") : name).toStdString());
}

GeneratorSpec NewWorldDialog::spec() const {
    return make_spec(generator_->currentData().toString().toStdString(), seed_->text().toStdString());
}

}  // namespace loam
