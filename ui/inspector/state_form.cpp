#include "ui/inspector/state_form.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QSpinBox>

#include "core/base/text.h"
#include "ui/common/text.h"
#include "ui/forms/setting_field.h"

namespace loam {

StateForm::StateForm(BlockInspector& inspector) : inspector_(inspector) {
    rows_->setContentsMargins({});
    rows_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
}

void StateForm::set_properties(const std::vector<StateProperty>& properties) {
    std::vector<StateProperty> kinds = properties;
    for (StateProperty& kind : kinds) {
        kind.value.clear();
    }
    if (kinds != kinds_) {
        kinds_ = std::move(kinds);
        setters_.clear();
        while (rows_->rowCount() > 0) {
            rows_->removeRow(0);
        }
        for (const StateProperty& kind : kinds_) {
            add_row(kind);
        }
    }
    for (std::size_t index = 0; index < properties.size(); ++index) {
        setters_[index](to_qt(properties[index].value));
    }
}

void StateForm::add_row(const StateProperty& property) {
    const auto edit = [this, key = property.key](const QString& value) {
        inspector_.set_property(key, from_qt(value));
    };
    const std::vector<std::string>& values = property.values;
    QWidget* control = nullptr;
    if (values.empty()) {
        auto* line = new QLineEdit;
        connect(line, &QLineEdit::returnPressed, this, [line, edit] { edit(line->text()); });
        setters_.emplace_back([line](const QString& value) { line->setText(value); });
        control = line;
    } else if (values.front() == "true") {
        auto* box = new QCheckBox;
        connect(box, &QCheckBox::clicked, this, [edit](bool is_on) { edit(is_on ? "true" : "false"); });
        setters_.emplace_back([box](const QString& value) { box->setChecked(value == "true"); });
        control = box;
    } else if (const std::optional<std::int64_t> lowest = parse_integer(values.front())) {
        auto* number = new QSpinBox;
        number->setRange(static_cast<int>(*lowest), static_cast<int>(*lowest + std::ssize(values) - 1));
        number->setKeyboardTracking(false);
        pass_wheel_on(*number);
        connect(number, &QSpinBox::valueChanged, this, [edit](int value) { edit(QString::number(value)); });
        setters_.emplace_back([number](const QString& value) {
            const QSignalBlocker quiet(number);
            number->setValue(value.toInt());
        });
        control = number;
    } else {
        auto* list = new QComboBox;
        list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        for (const std::string& value : values) {
            list->addItem(to_qt(value));
        }
        pass_wheel_on(*list);
        connect(list, &QComboBox::textActivated, this, edit);
        setters_.emplace_back([list](const QString& value) { list->setCurrentIndex(list->findText(value)); });
        control = list;
    }
    // The game's own words, as its commands and its debug screen spell them.
    control->setObjectName("state_" + to_qt(property.key));
    rows_->addRow(without_mnemonic(to_qt(property.key)), control);
}

}  // namespace loam
