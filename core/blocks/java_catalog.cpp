#include "core/blocks/java_catalog.h"

#include <algorithm>
#include <array>
#include <deque>
#include <limits>
#include <map>
#include <unordered_map>

#include "core/base/embedded.h"
#include "core/base/text.h"
#include "core/blocks/block_name.h"

namespace loam::java {
namespace {

constexpr int never = std::numeric_limits<int>::max();

using Words = std::span<const std::string_view>;

int table_number(std::string_view word) {
    return static_cast<int>(parse_integer(word).value_or(0));
}

Registry registry_named(std::string_view word) {
    constexpr std::array<std::string_view, 5> names{"block", "item", "mob", "enchantment", "effect"};
    return static_cast<Registry>(std::ranges::find(names, word) - names.begin());
}

/// The table's first lines describe its syntax.
class Table {
public:
    Table() {
        for (const std::string_view line :
             split(find_embedded(embedded_resources(), "foreign/minecraft_catalog.txt"), '\n')) {
            const std::vector<std::string_view> words = split(line, ' ');
            add(words.front(), Words(words).subspan(1));
        }
        std::ranges::stable_sort(renames, {}, &Rename::version);
    }

    std::vector<Release> releases;
    std::vector<Block> blocks;
    /// The first version that has the item, and the first after it that does not.
    std::unordered_map<std::string_view, std::pair<int, int>> items;
    std::vector<Rename> renames;
    std::vector<NumericId> block_ids;
    std::vector<NumericId> item_ids;
    std::map<std::pair<Registry, int>, std::string_view> numbers;

private:
    void add(std::string_view kind, Words words) {
        if (kind == "release") {
            releases.push_back({words[0], table_number(words[1])});
        } else if (kind == "states") {
            add_states(words.subspan(1));
        } else if (kind == "block") {
            add_block(words);
        } else if (kind == "items") {
            add_items(table_number(words[0]), words.subspan(1));
        } else if (kind == "block_id") {
            block_ids.push_back({table_number(words[0]), words[1], variants_in(words.subspan(3)), words[2]});
        } else if (kind == "item_id") {
            item_ids.push_back(
                {table_number(words[0]), words[1], variants_in(words.subspan(3)), "", words[2] != "0"});
        } else if (kind == "number") {
            numbers[{registry_named(words[0]), table_number(words[1])}] = words[2];
        } else if (kind == "rename") {
            // Only blocks' names were reused, and those of their items with them.
            const bool reused = items.contains(words[2]) && items.at(words[2]).second == never;
            renames.push_back({registry_named(words[0]), table_number(words[1]), words[2], words[3], reused});
        }
    }

    void add_states(Words words) {
        std::vector<Property>& properties = states_.emplace_back();
        for (const std::string_view word : words) {
            const auto [key, rest] = key_and_value(word);
            const std::vector<std::string_view> parts = split(rest, ':');
            properties.push_back({key, parts[0], split(parts[1], '|')});
        }
    }

    void add_block(Words words) {
        for (const std::string_view step : words.subspan(3)) {
            const std::vector<std::string_view> parts = split(step, ':');
            if (!blocks.empty() && blocks.back().name == words[0]) {
                blocks.back().until = table_number(parts[0]);
            }
            if (parts[1] != "-") {
                blocks.push_back({words[0], table_number(parts[0]), never, states_[table_number(parts[1])],
                                  table_number(words[1]), table_number(words[2])});
            }
        }
    }

    void add_items(int version, Words names) {
        for (const std::string_view name : names) {
            if (name.starts_with('-')) {
                items[name.substr(1)].second = version;
            } else {
                items[name] = {version, never};
            }
        }
    }

    static std::vector<std::string_view> variants_in(Words words) {
        std::vector<std::string_view> variants;
        for (const std::string_view word : words) {
            const auto [number, variant] = key_and_value(word);
            variants.resize(std::max<std::size_t>(variants.size(), table_number(number) + 1));
            variants[table_number(number)] = variant;
        }
        return variants;
    }

    std::deque<std::vector<Property>> states_;
};

const Table& table() {
    static const Table shared;
    return shared;
}

template <class Items, class Value, class Member>
const typename Items::value_type* find_by(const Items& items, const Value& value, Member member) {
    const auto found = std::ranges::find(items, value, member);
    return found == items.end() ? nullptr : &*found;
}

}  // namespace

std::string_view path_of(std::string_view name) {
    return name.starts_with(name_prefix) ? base_name(name).substr(name_prefix.size()) : std::string_view();
}

std::span<const Release> releases() {
    return table().releases;
}

const Property* Block::property(std::string_view key) const {
    return find_by(properties, key, &Property::key);
}

bool Block::allows(std::string_view key, std::string_view value) const {
    const Property* found = property(key);
    return found != nullptr && std::ranges::count(found->values, value) > 0;
}

bool Block::allows(std::string_view state) const {
    return std::ranges::all_of(properties_of(state), [&](std::string_view text) {
        const auto [key, value] = key_and_value(text);
        return allows(key, value);
    });
}

std::span<const Block> blocks() {
    return table().blocks;
}

std::span<const Block> history(std::string_view name) {
    const std::span<const Block> all = blocks();
    const auto first = std::ranges::lower_bound(all, name, {}, &Block::name);
    return {first, std::ranges::upper_bound(all, name, {}, &Block::name)};
}

const Block* find_block(std::string_view name, int version) {
    for (const Block& block : history(name)) {
        if (block.since <= version && version < block.until) {
            return &block;
        }
    }
    return nullptr;
}

bool has_item(std::string_view name, int version) {
    const auto found = table().items.find(name);
    return found != table().items.end() && found->second.first <= version && version < found->second.second;
}

std::vector<std::string_view> items_in(int version) {
    std::vector<std::string_view> names;
    for (const auto& [name, versions] : table().items) {
        if (versions.first <= version && version < versions.second) {
            names.push_back(name);
        }
    }
    return names;
}

std::span<const Rename> renames() {
    return table().renames;
}

std::string_view renamed(Registry registry, std::string_view name, int from, int to) {
    for (const Rename& rename : renames()) {
        if (rename.registry == registry && rename.from == name && rename.version <= to &&
            (from < rename.version || !rename.reused)) {
            name = rename.to;
        }
    }
    return name;
}

std::span<const NumericId> numeric_ids(Registry registry) {
    return registry == Registry::block ? table().block_ids : table().item_ids;
}

const NumericId* find_numeric_id(Registry registry, int id) {
    return find_by(numeric_ids(registry), id, &NumericId::id);
}

const NumericId* find_numeric_id(Registry registry, std::string_view name) {
    return find_by(numeric_ids(registry), name, &NumericId::name);
}

std::string_view name_of_number(Registry registry, int number) {
    const auto found = table().numbers.find({registry, number});
    return found == table().numbers.end() ? std::string_view() : found->second;
}

}  // namespace loam::java
