#include "ui/docks/packs_dock.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QPushButton>

#include "core/base/text.h"
#include "core/packs/world_catalog.h"
#include "ui/common/observe.h"
#include "ui/common/text.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/panel.h"

namespace loam {
namespace {

QListWidget* make_pack_list(const char* name) {
    auto* list = new QListWidget;
    list->setObjectName(name);
    list->setSpacing(2);
    list->setTextElideMode(Qt::ElideMiddle);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return list;
}

QLabel* make_pack_remark(const QString& text) {
    auto* label = new QLabel(text);
    label->setWordWrap(true);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

}  // namespace

PacksDock::PacksDock(const OpenWorld& world, EditQueue& edits, const WorldView& view)
    : QDockWidget(tr("Packs")),
      world_(world),
      edits_(edits),
      view_(view),
      stack_(make_pack_list("pack_stack")),
      below_(make_pack_remark({})),
      found_(make_pack_list("installed_packs")),
      none_found_(make_pack_remark(
          tr("Minecraft's jars and resource packs are listed here if a launcher has installed them."))),
      use_(new QPushButton(tr("Use in This World"))),
      offer_(new QPushButton(this)) {
    setObjectName("packs_dock");
    use_->setObjectName("use_pack");
    offer_->setObjectName("offer_game");
    offer_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    offer_->setToolTip(tr("Draw this world with the models and textures of the game that is installed"));
    setWidget(new QWidget);
    QVBoxLayout* column = make_column(widget());
    column->addWidget(make_heading(tr("In this world")));
    column->addWidget(stack_, 1);
    column->addLayout(make_stack_buttons());
    column->addWidget(below_);
    column->addWidget(make_heading(tr("Installed")));
    column->addWidget(none_found_, 1, Qt::AlignTop);
    column->addWidget(found_, 1);
    column->addWidget(use_);

    const auto use_installed = [this] {
        const InstalledPack& pack = installed_.at(found_->currentItem()->data(Qt::UserRole).toInt());
        add_pack(pack.path, pack.is_game);
    };
    connect(use_, &QPushButton::clicked, this, use_installed);
    connect(found_, &QListWidget::doubleClicked, use_, &QPushButton::click, Qt::QueuedConnection);
    connect(offer_, &QPushButton::clicked, this, [this] { add_pack(game_to_offer()->path, true); });
    for (QListWidget* list : {stack_, found_}) {
        connect(list, &QListWidget::currentRowChanged, this, &PacksDock::update_buttons);
    }
    observe(world.replaced, this, &PacksDock::follow_world);
    follow_world();
    finder_.run([this](const BackgroundWorker::IsCancelled&) {
        return [this, installed = find_installed_packs()] {
            installed_ = installed;
            follow_world();
        };
    });
}

QWidget* PacksDock::offer() const {
    return offer_;
}

QLayout* PacksDock::make_stack_buttons() {
    const FileChosen chosen = [this](const std::filesystem::path& path) { add_pack(path, false); };
    auto* file = new QPushButton(tr("Add File…"));
    file->setObjectName("add_pack_file");
    file->setToolTip(tr("A resource pack, the game's jar, or a mod's jar"));
    connect(file, &QPushButton::clicked, this, [this, chosen] {
        ask_file_to_read(*this, tr("Add a Pack"), {tr("Packs and jars (*.zip *.jar)"), tr("All files (*)")},
                         chosen);
    });
    auto* folder = new QPushButton(tr("Folder…"));
    folder->setToolTip(tr("An unpacked resource pack, or a game, mod or texture pack of Luanti"));
    connect(folder, &QPushButton::clicked, this,
            [this, chosen] { ask_folder(*this, tr("Add a Pack"), chosen); });
    raise_ = make_button("raise", tr("Move up"), [this] { move_selected(-1); });
    lower_ = make_button("lower", tr("Move down"), [this] { move_selected(1); });
    remove_ = make_button("remove", tr("Stop using this pack"), [this] { remove_selected(); });
    auto* row = new QHBoxLayout;
    row->setSpacing(3);
    row->addWidget(file);
    row->addWidget(folder);
    row->addStretch();
    for (QToolButton* button : {raise_, lower_, remove_}) {
        row->addWidget(button);
    }
    return row;
}

const InstalledPack* PacksDock::game_to_offer() const {
    const Base* base = world_.base();
    const auto version =
        static_cast<int>(parse_integer(world_.document()->note(minecraft_version_note)).value_or(0));
    const bool is_minecraft = base != nullptr ? base->info().game == Game::minecraft : version > 0;
    return is_minecraft && packs_.empty() ? game_for_version(installed_, version) : nullptr;
}

void PacksDock::follow_world() {
    const std::vector<std::filesystem::path> remembered = world_.document()->packs().packs;
    packs_.assign(remembered.rbegin(), remembered.rend());
    const int row = stack_->currentRow();
    stack_->clear();
    for (const std::filesystem::path& path : packs_) {
        const auto known = std::ranges::find(installed_, path, &InstalledPack::path);
        auto* item =
            new QListWidgetItem(known != installed_.end() ? to_qt(known->label) : file_name_of(path), stack_);
        item->setToolTip(path_to_qt(path).toHtmlEscaped());
        mark_if_broken(path);
    }
    stack_->setCurrentRow(std::min(row, stack_->count() - 1));
    found_->clear();
    for (int index = 0; index < std::ssize(installed_); ++index) {
        if (std::ranges::count(packs_, installed_[index].path) == 0) {
            auto* item = new QListWidgetItem(to_qt(installed_[index].label), found_);
            item->setData(Qt::UserRole, index);
            item->setToolTip(path_to_qt(installed_[index].path).toHtmlEscaped());
        }
    }
    found_->setCurrentRow(0);
    const bool is_luanti = world_.base() != nullptr && world_.base()->info().game == Game::luanti;
    below_->setText(
        is_luanti ? tr("A pack lies over those below it. Under them all lie the world's own game and mods.")
                  : tr("A pack lies over those below it. Loam's own models and textures stand in for what "
                       "they lack."));
    update_buttons();
}

void PacksDock::mark_if_broken(const std::filesystem::path& path) {
    finder_.run([this, path](const BackgroundWorker::IsCancelled&) {
        return [this, path, fault = fault_of_pack(path)] {
            const auto row = static_cast<int>(std::ranges::find(packs_, path) - packs_.begin());
            if (QListWidgetItem* item = stack_->item(row); item != nullptr && !fault.empty()) {
                item->setText(tr("%1 (cannot be read)").arg(file_name_of(path)));
                item->setToolTip(to_qt(fault).toHtmlEscaped());
            }
        };
    });
}

void PacksDock::update_buttons() {
    const int row = stack_->currentRow();
    raise_->setEnabled(row > 0);
    lower_->setEnabled(row >= 0 && row + 1 < stack_->count());
    remove_->setEnabled(row >= 0);
    none_found_->setVisible(found_->count() == 0);
    found_->setVisible(found_->count() > 0);
    use_->setVisible(found_->count() > 0);
    use_->setEnabled(found_->currentItem() != nullptr);
    const InstalledPack* game = game_to_offer();
    offer_->setVisible(game != nullptr);
    offer_->setText(game != nullptr ? without_mnemonic(tr("Use the Look of %1").arg(to_qt(game->label)))
                                    : QString());
}

void PacksDock::add_pack(const std::filesystem::path& path, bool lowest) {
    std::erase(packs_, path);
    packs_.insert(lowest ? packs_.end() : packs_.begin(), path);
    use_packs(lowest ? static_cast<int>(packs_.size()) - 1 : 0);
}

void PacksDock::move_selected(int by) {
    const int row = stack_->currentRow();
    std::swap(packs_.at(row), packs_.at(row + by));
    use_packs(row + by);
}

void PacksDock::remove_selected() {
    const int row = stack_->currentRow();
    packs_.erase(packs_.begin() + row);
    use_packs(std::min(row, static_cast<int>(packs_.size()) - 1));
}

void PacksDock::use_packs(int selected_row) {
    edits_.use_packs({packs_.rbegin(), packs_.rend()}, view_.camera().view);
    follow_world();
    stack_->setCurrentRow(selected_row);
}

}  // namespace loam
