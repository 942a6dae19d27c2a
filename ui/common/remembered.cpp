#include "ui/common/remembered.h"

#include <QSettings>
#include <algorithm>
#include <iterator>

#include "core/base/error.h"
#include "ui/common/observe.h"
#include "ui/common/text.h"

namespace loam {

void save_settings(const QString& name, const Settings& settings, std::string_view except_group) {
    QSettings saved;
    saved.beginGroup(name);
    for (const Setting& setting : settings.declarations()) {
        if (setting.group != except_group) {
            saved.setValue(to_qt(setting.key), to_qt(settings.text(setting.key)));
        }
    }
}

void load_settings(const QString& name, Settings& settings) {
    QSettings saved;
    saved.beginGroup(name);
    for (const QString& key : saved.childKeys()) {
        try {
            settings.set(key.toStdString(), saved.value(key).toString().toStdString());
        } catch (const UsageError&) {
            continue;
        }
    }
}

void persist_options(const QString& name, Options& options, QObject* context) {
    Settings values = options.values();
    load_settings(name, values);
    options.set(values);
    observe(options.changed, context, [name, &options] { save_settings(name, options.values()); });
}

void persist_block_choice(BlockChoice& blocks, QObject* context) {
    static constexpr const char* recent_key = "recent_blocks";
    static constexpr const char* favourites_key = "favourite_blocks";
    const auto load = [](const char* key) {
        std::vector<std::string> saved;
        std::ranges::transform(QSettings().value(key).toStringList(), std::back_inserter(saved), from_qt);
        return saved;
    };
    const auto save = [](const char* key, const std::vector<std::string>& chosen) {
        QStringList names;
        std::ranges::transform(chosen, std::back_inserter(names), to_qt);
        QSettings().setValue(key, names);
    };
    blocks.restore(load(recent_key));
    for (const std::string& name : load(favourites_key)) {
        blocks.set_favourite(name, true);
    }
    observe(blocks.changed, context, [&blocks, save] { save(recent_key, blocks.recent()); });
    observe(blocks.favourites_changed, context,
            [&blocks, save] { save(favourites_key, blocks.favourites()); });
}

}  // namespace loam
