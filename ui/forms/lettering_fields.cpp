#include "ui/forms/lettering_fields.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QCoreApplication>
#include <QHBoxLayout>
#include <QPlainTextEdit>
#include <QSignalBlocker>

#include "core/base/text.h"
#include "core/text/fonts/outline_font.h"
#include "core/text/pixel_font.h"
#include "ui/common/text.h"
#include "ui/widgets/background_worker.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/panel.h"

namespace loam {
namespace {

class LinesField : public SettingField {
public:
    LinesField() {
        constexpr int lines = 2;
        constexpr int padding = 16;
        editor_->setTabChangesFocus(true);
        editor_->setFixedHeight(lines * fontMetrics().lineSpacing() + padding);
        setLayout(new QHBoxLayout);
        layout()->setContentsMargins({});
        layout()->addWidget(editor_);
        setFocusProxy(editor_);
        connect(editor_, &QPlainTextEdit::textChanged, this,
                [this] { Q_EMIT edited(from_qt(editor_->toPlainText()), true); });
    }

    /// A setting is trimmed, which must not take back a space that has just been typed.
    void set_value(const std::string& value) override {
        if (trim(from_qt(editor_->toPlainText())) != value) {
            const QSignalBlocker quiet(editor_);
            editor_->setPlainText(to_qt(value));
        }
    }

    [[nodiscard]] bool is_wide() const override { return true; }

private:
    QPlainTextEdit* editor_ = new QPlainTextEdit;
};

class FontField : public SettingField {
    Q_DECLARE_TR_FUNCTIONS(FontField)

public:
    FontField() {
        list_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        list_->setMaxVisibleItems(20);
        // A list that scrolls, in place of a menu as tall as the screen.
        list_->setStyleSheet("QComboBox { combobox-popup: 0; }");
        list_->addItem(tr("Loam's pixel font"), to_qt(pixel_font_name));
        pass_wheel_on(*list_);
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins({});
        row->addWidget(list_, 1);
        row->addWidget(make_button("open", tr("Choose a font file"), [this] { choose_file(); }));
        setFocusProxy(list_);
        connect(list_, &QComboBox::activated, this,
                [this] { Q_EMIT edited(from_qt(list_->currentData().toString()), true); });
        worker_.run([this](const BackgroundWorker::IsCancelled&) {
            return [this, names = installed_fonts()] {
                for (const std::string& name : names) {
                    index_of_font(name);
                }
                list_->view()->setMinimumWidth(list_->view()->sizeHintForColumn(0) + list_->height());
            };
        });
    }

    void set_value(const std::string& value) override { list_->setCurrentIndex(index_of_font(value)); }

    [[nodiscard]] bool is_wide() const override { return true; }

private:
    /// Adds the font if it is not listed.
    int index_of_font(const std::string& name) {
        if (list_->findData(to_qt(name)) < 0) {
            list_->addItem(name.starts_with('/') ? file_name_of(name) : to_qt(name), to_qt(name));
        }
        return list_->findData(to_qt(name));
    }

    void choose_file() {
        ask_file_to_read(*this, tr("Choose a Font"),
                         {tr("Fonts (*.ttf *.otf *.ttc *.woff *.woff2 *.pfb)"), tr("All files (*)")},
                         [this](const std::filesystem::path& path) {
                             set_value(path);
                             Q_EMIT edited(path, true);
                         });
    }

    QComboBox* list_ = new QComboBox;
    BackgroundWorker worker_;
};

}  // namespace

SettingField* make_lines_field() {
    return new LinesField;
}

SettingField* make_font_field() {
    return new FontField;
}

}  // namespace loam
