#include "ui/widgets/file_dialogs.h"

#include <QCoreApplication>
#include <QDialogButtonBox>
#include <QDir>
#include <QFileDialog>
#include <QFileInfo>
#include <QHeaderView>
#include <QListView>
#include <QObject>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>
#include <QStyledItemDelegate>
#include <QTreeView>
#include <QUrl>
#include <QWidget>

#include "core/store/world_library.h"
#include "ui/common/text.h"

namespace loam {
namespace {

constexpr const char* folder_key = "last_folder";

/// Qt's own dialog, since no desktop's can choose both files and folders.
class FileOrFolderDialog : public QFileDialog {
    Q_DECLARE_TR_FUNCTIONS(FileOrFolderDialog)

public:
    FileOrFolderDialog(QWidget* parent, const QString& title, const QString& folder)
        : QFileDialog(parent, title, folder) {
        setOption(DontUseNativeDialog);
        // The patterns of all formats are wider than the dialog.
        setOption(HideNameFilterDetails);
        setFileMode(ExistingFile);
        QPushButton* button =
            findChild<QDialogButtonBox*>()->addButton(tr("Choose &Folder"), QDialogButtonBox::ActionRole);
        button->setObjectName("choose_folder");
        connect(button, &QPushButton::clicked, this, [this] {
            const QString selected = selectedFiles().value(0);
            choose(QFileInfo(selected).isDir() ? selected : directory().path());
        });
    }

protected:
    void accept() override {
        if (const QString selected = selectedFiles().value(0);
            QFileInfo::exists(selected + "/level.dat") || QFileInfo::exists(selected + "/world.mt")) {
            choose(selected);
        } else {
            QFileDialog::accept();
        }
    }

private:
    void choose(const QString& folder) {
        done(Accepted);
        Q_EMIT fileSelected(QDir::cleanPath(folder));
    }
};

/// Qt's own dialog starts with a sidebar and columns that cut their text short. A desktop's dialog has no
/// such children.
void fit_lists(QFileDialog& dialog) {
    constexpr int padding = 16;
    if (auto* sidebar = dialog.findChild<QListView*>("sidebar")) {
        // Its own delegate greys out a folder that lies in a hidden one, although a click opens it.
        sidebar->setItemDelegate(new QStyledItemDelegate(sidebar));
        sidebar->setMinimumWidth(sidebar->sizeHintForColumn(0) + padding);
    }
    if (auto* files = dialog.findChild<QTreeView*>("treeView")) {
        files->header()->setStretchLastSection(false);
        files->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
        files->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    }
}

template <class Dialog = QFileDialog>
QFileDialog* make_dialog(QWidget& parent, const QString& title, const QStringList& filters,
                         const FileChosen& chosen) {
    auto* dialog = new Dialog(&parent, title, QSettings().value(folder_key, QDir::homePath()).toString());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setNameFilters(filters);
    dialog->setSidebarUrls(
        {QUrl::fromLocalFile(QDir::homePath()), QUrl::fromLocalFile(path_to_qt(worlds_folder()))});
    fit_lists(*dialog);
    QObject::connect(dialog, &QFileDialog::fileSelected, &parent, [chosen](const QString& file) {
        QSettings().setValue(folder_key, QFileInfo(file).absolutePath());
        chosen(to_path(file));
    });
    return dialog;
}

}  // namespace

void ask_file_to_read(QWidget& parent, const QString& title, const QStringList& filters,
                      const FileChosen& chosen) {
    QFileDialog* dialog = make_dialog(parent, title, filters, chosen);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setOption(QFileDialog::HideNameFilterDetails);
    dialog->open();
}

void ask_file_or_folder(QWidget& parent, const QString& title, const QStringList& filters,
                        const FileChosen& chosen, const std::function<void()>& cancelled) {
    QFileDialog* dialog = make_dialog<FileOrFolderDialog>(parent, title, filters, chosen);
    if (cancelled) {
        QObject::connect(dialog, &QDialog::rejected, &parent, cancelled);
    }
    dialog->open();
}

void ask_folder(QWidget& parent, const QString& title, const FileChosen& chosen) {
    QFileDialog* dialog = make_dialog(parent, title, {}, chosen);
    dialog->setFileMode(QFileDialog::Directory);
    dialog->setOption(QFileDialog::ShowDirsOnly);
    dialog->open();
}

void ask_file_to_write(QWidget& parent, const QString& title, const QStringList& filters, const QString& name,
                       const FileChosen& chosen) {
    QFileDialog* dialog = make_dialog(parent, title, filters, chosen);
    const auto follow_filter = [dialog](const QString& filter) {
        dialog->setDefaultSuffix(QRegularExpression(R"(\(\*\.(\w+))").match(filter).captured(1));
    };
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, follow_filter);
    follow_filter(filters.front());
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->selectFile(name + '.' + dialog->defaultSuffix());
    dialog->open();
}

}  // namespace loam
