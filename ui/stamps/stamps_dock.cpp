#include "ui/stamps/stamps_dock.h"

#include <QDesktopServices>
#include <QDir>
#include <QGuiApplication>
#include <QHBoxLayout>
#include <QPointer>
#include <QStyle>
#include <QUrl>
#include <algorithm>

#include "core/operations/registry.h"
#include "ui/common/actions.h"
#include "ui/common/observe.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/dialogs/format_filters.h"
#include "ui/dialogs/transfer_dialogs.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/prompts.h"

namespace loam {

StampsDock::StampsDock(EditorState& state, QWidget& view, OperationActions& operations)
    : QDockWidget(tr("Stamps")),
      state_(state),
      view_(view),
      editor_(state),
      grid_(new StampGrid(state.world, editor_.library())) {
    setObjectName("stamps_dock");
    setWindowIcon(icon("stamp"));
    search_->setPlaceholderText(tr("Search stamps"));
    search_->setClearButtonEnabled(true);
    search_->addAction(icon("search"), QLineEdit::LeadingPosition);
    note_->setObjectName("stamp_note");
    note_->setTextFormat(Qt::PlainText);
    note_->setWordWrap(true);
    note_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* content = new QWidget;
    QVBoxLayout* column = make_column(content);
    column->addWidget(search_);
    column->addWidget(grid_, 1);
    column->addWidget(note_);
    column->addLayout(make_buttons(state.selection));
    setWidget(content);

    connect(search_, &QLineEdit::textChanged, grid_, &StampGrid::filter);
    connect(search_, &QLineEdit::returnPressed, this, &StampsDock::pick_up_first);
    connect(grid_, &QListWidget::itemClicked, this, &StampsDock::pick_up);
    connect(grid_, &StampGrid::changed, this, &StampsDock::update_controls);
    observe(state.floating.loading, this, [this] { has_picked_up_ = false; });
    observe(state.floating.changed, this, &StampsDock::update_controls);
    observe(editor_.changed(), this, [this](const std::string& name) {
        search_->clear();
        grid_->reload(name);
    });
    // Files may have been put in the folder meanwhile.
    connect(this, &QDockWidget::visibilityChanged, this, [this](bool visible) {
        if (visible) {
            grid_->reload();
        }
    });
    connect(qGuiApp, &QGuiApplication::applicationStateChanged, this, [this](Qt::ApplicationState now) {
        if (now == Qt::ApplicationActive && grid_->count() > 0) {
            grid_->reload();
        }
    });
    operations.set_front_end(place_stamp_operation(), [this] {
        bring_to_front(*this);
        search_->setFocus();
    });
    update_controls();
}

QLayout* StampsDock::make_buttons(const Selection& selection) {
    QAction* save = add_action(
        *this,
        {"save_stamp", tr("Save Selection as Stamp…"), {}, "stamp", tr("Save the selection as a stamp")},
        [this] {
            bring_to_front(*this);
            ask_name(tr("Save Selection as Stamp"), {},
                     std::bind_front(&StampEditor::save_selection, &editor_));
        });
    enable_while(*save, selection.changed, [&selection] { return !selection.empty(); });
    // The button has no room for the action's whole text.
    QToolButton* save_button = make_button("stamp", save->toolTip(), [save] { save->trigger(); });
    save_button->setText(tr("Save Selection"));
    save_button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    save_button->setEnabled(save->isEnabled());
    connect(save, &QAction::enabledChanged, save_button, &QWidget::setEnabled);
    rename_ = make_button("rename", tr("Rename the stamp"), [this] { rename_current(); });
    delete_ = make_button("remove", tr("Delete the stamp"), [this] { delete_current(); });

    auto* row = new QHBoxLayout;
    row->setSpacing(0);
    row->addWidget(save_button);
    row->addStretch(1);
    row->addWidget(make_button("import", tr("Add a file as a stamp"), [this] { add_file(); }));
    row->addWidget(rename_);
    row->addWidget(delete_);
    row->addWidget(make_button("open", tr("Open the folder of stamps"), [this] { open_folder(); }));
    return row;
}

void StampsDock::update_controls() {
    const LibraryStamp* stamp = grid_->current();
    rename_->setEnabled(stamp != nullptr && !stamp->is_built_in());
    delete_->setEnabled(rename_->isEnabled());

    const QString problem = stamp != nullptr ? grid_->problem_of(*stamp) : QString();
    bool shows_any = grid_->count() == 0;
    for (int row = 0; row < grid_->count(); ++row) {
        shows_any = shows_any || !grid_->isRowHidden(row);
    }
    if (!problem.isEmpty()) {
        note_->setText(problem);
    } else if (has_picked_up_ && state_.floating.follows_mouse()) {
        note_->setText(
            tr("Each click places one. O turns it, Shift + click lets you adjust it, and Esc ends."));
    } else {
        note_->setText(shows_any ? QString() : tr("No stamp has that name."));
    }
    if (note_->property("warning").toBool() == problem.isEmpty()) {
        note_->setProperty("warning", !problem.isEmpty());
        note_->style()->unpolish(note_);
        note_->style()->polish(note_);
    }
    note_->setVisible(!note_->text().isEmpty());
}

void StampsDock::pick_up() {
    const LibraryStamp* stamp = grid_->current();
    if (stamp == nullptr || !grid_->problem_of(*stamp).isEmpty()) {
        return;
    }
    editor_.pick_up(*stamp);
    has_picked_up_ = true;
    view_.setFocus();
}

void StampsDock::pick_up_first() {
    for (int row = 0; row < grid_->count(); ++row) {
        if (!grid_->isRowHidden(row)) {
            grid_->setCurrentRow(row);
            pick_up();
            return;
        }
    }
}

void StampsDock::confirm(const QString& title, const QString& question,
                         const std::function<void()>& accepted) {
    auto* label = new QLabel(question);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    auto* content = new QVBoxLayout;
    content->addWidget(label);
    ask(*this, title, content, accepted);
}

void StampsDock::ask_name(const QString& title, const QString& initial,
                          const std::function<void(const std::string&, bool)>& accepted) {
    ask_text(*this, title, tr("Name"), initial, [this, title, accepted](const QString& typed) {
        const std::string name = from_qt(typed);
        const auto has_name = [&](const LibraryStamp& other) {
            return !other.is_built_in() && same_stamp_name(other.name, name);
        };
        if (std::ranges::any_of(grid_->stamps(), has_name)) {
            confirm(title, tr("There is already a stamp “%1”. Replace it?").arg(typed),
                    [accepted, name] { accepted(name, true); });
        } else {
            accepted(name, false);
        }
    });
}

void StampsDock::add_file() {
    const auto name_it = [this](const std::filesystem::path& file, const SettingValues& options) {
        ask_name(tr("Add Stamp"), path_to_qt(file.stem()),
                 [this, file, options](const std::string& name, bool replace) {
                     editor_.add_file(name, file, options, replace);
                 });
    };
    ask_file_to_read(
        *this, tr("Add Stamp"), filters_to_read(), [this, name_it](const std::filesystem::path& file) {
            state_.jobs.run(from_qt(tr("Add Stamp")), [dock = QPointer(this), name_it, file](Progress&) {
                return [dock, name_it, file, format = &format_to_read(file)] {
                    if (dock) {
                        ask_read_options(*dock, *format, std::bind_front(name_it, file), {});
                    }
                };
            });
        });
}

void StampsDock::rename_current() {
    if (const LibraryStamp* stamp = grid_->current()) {
        ask_text(*this, tr("Rename Stamp"), tr("Name"), to_qt(stamp->name),
                 [this, name = stamp->name](const QString& typed) { editor_.rename(name, from_qt(typed)); });
    }
}

void StampsDock::delete_current() {
    if (const LibraryStamp* stamp = grid_->current()) {
        confirm(tr("Delete Stamp"),
                tr("Delete the stamp “%1”? This cannot be undone.").arg(to_qt(stamp->name)),
                [this, name = stamp->name] { editor_.remove(name); });
    }
}

void StampsDock::open_folder() {
    const QString folder = path_to_qt(editor_.library().folder());
    QDir().mkpath(folder);
    QDesktopServices::openUrl(QUrl::fromLocalFile(folder));
}

}  // namespace loam
