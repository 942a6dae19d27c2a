#include "ui/forms/setting_field.h"

#include <fmt/format.h>

#include <QAbstractSpinBox>
#include <QCheckBox>
#include <QComboBox>
#include <QCoreApplication>
#include <QDoubleSpinBox>
#include <QEvent>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QObject>
#include <QSignalBlocker>
#include <QSlider>
#include <cmath>

#include "core/base/text.h"
#include "ui/common/text.h"
#include "ui/forms/biome_field.h"
#include "ui/forms/block_list_field.h"
#include "ui/forms/lettering_fields.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/panel.h"

namespace loam {
namespace {

class WheelGuard : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() != QEvent::Wheel || static_cast<QWidget*>(watched)->hasFocus()) {
            return false;
        }
        event->ignore();
        return true;
    }
};

/// A field that is one ordinary widget.
template <class Control>
class PlainField : public SettingField {
protected:
    PlainField() {
        setLayout(new QHBoxLayout);
        layout()->setContentsMargins({});
        layout()->addWidget(control_);
        setFocusProxy(control_);
    }

    Control* control_ = new Control;
};

class SwitchField : public PlainField<QCheckBox> {
public:
    SwitchField() {
        connect(control_, &QCheckBox::clicked, this,
                [this](bool on) { Q_EMIT edited(on ? "on" : "off", true); });
    }

    void set_value(const std::string& value) override { control_->setChecked(value == "on"); }
};

class ChoiceField : public PlainField<QComboBox> {
    Q_DECLARE_TR_FUNCTIONS(ChoiceField)

public:
    explicit ChoiceField(const Setting& setting) {
        if (setting.initial.empty()) {
            control_->addItem(tr("none"), QString());
        }
        for (const std::string_view choice : setting.choices) {
            const bool is_none = choice == "0" && control_->count() == 0;
            control_->addItem(is_none ? tr("none") : translate_declared(choice).replace('_', ' '),
                              to_qt(choice));
        }
        pass_wheel_on(*control_);
        connect(control_, &QComboBox::activated, this,
                [this] { Q_EMIT edited(control_->currentData().toString().toStdString(), true); });
    }

    void set_value(const std::string& value) override {
        control_->setCurrentIndex(control_->findData(to_qt(value)));
    }
};

class TextField : public PlainField<QLineEdit> {
public:
    explicit TextField(std::string_view placeholder) {
        control_->setPlaceholderText(to_qt(placeholder));
        connect(control_, &QLineEdit::textEdited, this,
                [this](const QString& text) { Q_EMIT edited(from_qt(text.trimmed()), true); });
    }

    void set_value(const std::string& value) override { control_->setText(to_qt(value)); }
};

class FileField : public PlainField<QLineEdit> {
    Q_DECLARE_TR_FUNCTIONS(FileField)

public:
    FileField() {
        control_->setPlaceholderText(tr("None"));
        connect(control_, &QLineEdit::editingFinished, this,
                [this] { Q_EMIT edited(to_path(control_->text()), true); });
        layout()->addWidget(make_button("open", tr("Choose a file"), [this] {
            ask_file_to_read(*this, tr("Choose a File"), {tr("All files (*)")},
                             [this](const std::filesystem::path& path) {
                                 set_value(path);
                                 Q_EMIT edited(path, true);
                             });
        }));
    }

    void set_value(const std::string& value) override { control_->setText(path_to_qt(value)); }
};

/// For a range that is too wide for a slider.
class CoordinateField : public PlainField<QDoubleSpinBox> {
public:
    explicit CoordinateField(const Setting& setting) {
        const bool halves = setting.kind == Setting::Kind::real;
        control_->setDecimals(halves ? 1 : 0);
        control_->setSingleStep(halves ? 0.5 : 1);
        control_->setRange(setting.min, setting.max);
        control_->setKeyboardTracking(false);
        pass_wheel_on(*control_);
        connect(control_, &QDoubleSpinBox::valueChanged, this,
                [this](double value) { Q_EMIT edited(fmt::format("{}", value), true); });
    }

    void set_value(const std::string& value) override {
        const QSignalBlocker quiet(control_);
        control_->setValue(parse_real(value).value());
    }
};

class NumberField : public SettingField {
public:
    explicit NumberField(const Setting& setting)
        : decimals_(setting.kind == Setting::Kind::real ? 2 : 0), steps_per_unit_(std::pow(10, decimals_)) {
        constexpr int box_width = 62;
        slider_->setRange(qRound(setting.min * steps_per_unit_), qRound(setting.max * steps_per_unit_));
        slider_->setPageStep(std::max(1, (slider_->maximum() - slider_->minimum()) / 10));
        slider_->setMinimumWidth(box_width / 2);
        box_->setDecimals(decimals_);
        box_->setRange(setting.min, setting.max);
        box_->setSingleStep(decimals_ == 0 ? 1 : 0.05);
        box_->setSuffix(setting.unit == "%" ? " %" : "");
        box_->setButtonSymbols(QAbstractSpinBox::NoButtons);
        box_->setAlignment(Qt::AlignRight);
        box_->setKeyboardTracking(false);
        box_->setFixedWidth(box_width);
        pass_wheel_on(*slider_);
        pass_wheel_on(*box_);
        setLayout(new QHBoxLayout);
        layout()->setContentsMargins({});
        layout()->setSpacing(4);
        layout()->addWidget(slider_);
        layout()->addWidget(box_);
        setFocusProxy(box_);
        connect(slider_, &QSlider::valueChanged, this, [this](int steps) { take(steps / steps_per_unit_); });
        connect(slider_, &QSlider::sliderReleased, this, [this] { take(box_->value()); });
        connect(box_, &QDoubleSpinBox::valueChanged, this, &NumberField::take);
    }

    void set_value(const std::string& value) override { set_number(parse_real(value).value()); }

private:
    void set_number(double number) {
        const QSignalBlocker quiet_slider(slider_);
        const QSignalBlocker quiet_box(box_);
        slider_->setValue(qRound(number * steps_per_unit_));
        box_->setValue(number);
    }

    void take(double number) {
        set_number(number);
        Q_EMIT edited(fmt::format("{:.{}f}", number, decimals_), !slider_->isSliderDown());
    }

    int decimals_;
    double steps_per_unit_;
    QSlider* slider_ = new QSlider(Qt::Horizontal);
    QDoubleSpinBox* box_ = new QDoubleSpinBox;
};

}  // namespace

SettingField* make_field(const Setting& setting, std::string_view placeholder) {
    using enum Setting::Kind;
    if (setting.kind == toggle) {
        return new SwitchField;
    }
    if (setting.kind == choice) {
        return new ChoiceField(setting);
    }
    if (setting.kind == file) {
        return new FileField;
    }
    if (setting.kind == text && setting.key == "biome") {
        return new BiomeField;
    }
    if (setting.kind == text && setting.key == "text") {
        return make_lines_field();
    }
    if (setting.kind == text && setting.key == "font") {
        return make_font_field();
    }
    if (setting.initial.empty() || setting.kind == voxel || setting.kind == box || setting.kind == text) {
        return new TextField(placeholder);
    }
    if (setting.lists_blocks()) {
        return new BlockListField(setting);
    }
    if (setting.max >= world_radius) {
        return new CoordinateField(setting);
    }
    return new NumberField(setting);
}

void pass_wheel_on(QWidget& control) {
    control.setFocusPolicy(Qt::StrongFocus);
    control.installEventFilter(new WheelGuard(&control));
}

}  // namespace loam
