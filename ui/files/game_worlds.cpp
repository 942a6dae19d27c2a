// The members of WorldFiles that open a game's world in place.

#include <QDialog>
#include <QLabel>
#include <QListWidget>
#include <QVBoxLayout>

#include "core/game/library/linked_world.h"
#include "core/game/library/saves.h"
#include "core/store/world_library.h"
#include "ui/common/game_text.h"
#include "ui/common/recent_worlds.h"
#include "ui/common/text.h"
#include "ui/files/moved_base.h"
#include "ui/files/world_files.h"
#include "ui/viewport/viewport.h"
#include "ui/widgets/prompts.h"

namespace loam {
namespace {

void ask_game_dimension(QWidget& parent, const GameInfo& game,
                        const std::function<void(const GameInfo&)>& chosen,
                        const std::function<void()>& cancelled) {
    auto* question = new QLabel(WorldFiles::tr("Which dimension of %1?").arg(to_qt(game.name)));
    question->setTextFormat(Qt::PlainText);
    auto* list = new QListWidget;
    for (const std::string& dimension : game.dimensions) {
        list->addItem(GameText::dimension(dimension));
        list->item(list->count() - 1)->setSizeHint({0, 2 * list->fontMetrics().height()});
        if (dimension == game.dimension) {
            list->setCurrentRow(list->count() - 1);
        }
    }
    constexpr int most_rows = 8;
    list->setFixedHeight(std::min(list->count(), most_rows) * list->sizeHintForRow(0) + 2);
    QObject::connect(list, &QListWidget::itemDoubleClicked, list,
                     [list] { qobject_cast<QDialog*>(list->window())->accept(); });
    auto* column = new QVBoxLayout;
    column->addWidget(question);
    column->addWidget(list);
    const auto accepted = [list, game, chosen] {
        GameInfo base = game;
        base.dimension = game.dimensions.at(std::max(list->currentRow(), 0));
        chosen(base);
    };
    ask(parent, WorldFiles::tr("Open"), column, accepted, cancelled);
    list->setFocus();
}

}  // namespace

void WorldFiles::open_game_world(const std::filesystem::path& path, bool read_only,
                                 const JobQueue::Continuation& on_failure) {
    const auto open = [this, read_only, on_failure](const GameInfo& base) {
        open_over(base, read_only, on_failure);
    };
    const auto work = [this, path, open, on_failure](Progress&) {
        return [this, open, on_failure, game = read_game_info(path)] {
            if (game.dimensions.size() > 1) {
                ask_game_dimension(viewport_, game, open, on_failure);
            } else {
                open(game);
            }
        };
    };
    state_.jobs.run(from_qt(tr("Open %1").arg(file_name_of(path))), work, on_failure);
}

void WorldFiles::open_over(const GameInfo& base, bool read_only, const JobQueue::Continuation& on_failure) {
    const auto create = [base, read_only](const CatalogSource& catalog, Progress& progress, Notices&) {
        auto document = std::make_shared<Document>(BaseSpec{base.path, base.dimension}, catalog);
        if (!read_only) {
            std::filesystem::create_directories(worlds_folder());
            document->save_as(unused_world_path(world_name_for(base)), progress);
        }
        return OpenedWorld{.document = document, .name = world_name_for(base), .view_only = read_only};
    };
    const QString name = tr("Open %1").arg(to_qt(base.name));
    const auto start_anew = [this, name, create, on_failure] { switch_world(name, create, on_failure); };
    const auto work = [this, base, start_anew, read_only, on_failure](Progress&) -> JobQueue::Continuation {
        if (const auto found = find_world_over(base, recent_worlds())) {
            return [this, found, read_only, on_failure] { open_with(*found, read_only, {}, on_failure); };
        }
        const auto lost = find_world_that_lost(base, recent_worlds());
        if (!lost) {
            return start_anew;
        }
        const auto go_on = [this, lost, base, read_only, on_failure] {
            open_with(*lost, read_only, {}, on_failure, base.path);
        };
        return [this, lost, go_on, start_anew] {
            ask_if_base_was_moved(viewport_, file_name_of(*lost), go_on, start_anew);
        };
    };
    state_.jobs.run(from_qt(name), work, on_failure);
}

}  // namespace loam
