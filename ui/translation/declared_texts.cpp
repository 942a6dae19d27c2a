#include "ui/translation/declared_texts.h"

#include <algorithm>
#include <iomanip>
#include <sstream>

#include "core/edit/style.h"
#include "core/editor/style/palette.h"
#include "core/editor/style/slice.h"
#include "core/formats/format.h"
#include "core/gen/generators.h"
#include "core/gen/presets.h"
#include "core/mesh/aggregation.h"
#include "core/operations/registry.h"
#include "core/packs/java/block_list.h"
#include "render/settings/presets.h"
#include "render/settings/settings.h"

namespace loam {

std::set<std::string> declared_texts(const Toolbox& toolbox) {
    std::set<std::string> texts;
    const auto add = [&](const auto&... each) { (texts.emplace(each), ...); };
    const auto add_settings = [&](const auto& settings) {
        for (const Setting& setting : settings) {
            add(setting.label, setting.group, setting.help, setting.unit);
            std::ranges::for_each(setting.choices, add);
        }
    };
    for (const Operation* operation : all_operations()) {
        add(operation->label, operation->help, operation->menu.text);
        add_settings(operation->parameters);
    }
    for (const GeneratorKind& kind : generator_kinds()) {
        add(kind.label, kind.help);
        add_settings(kind.parameters);
    }
    for (const Format& format : formats()) {
        add(format.label);
        add_settings(format.read_options);
        add_settings(format.write_options);
    }
    for (const std::unique_ptr<Tool>& tool : toolbox.tools()) {
        add_settings(tool->options().values().declarations());
    }
    for (const TerrainPreset& preset : terrain_presets()) {
        add(preset.label());
    }
    for (const RenderPreset& preset : built_in_presets()) {
        add(preset.name);
    }
    for (const BlockDefinition& block : BlockCatalog::built_in()->definitions()) {
        add(block.label, block.group);
    }
    for (const BlockEntry& block : java::list_blocks({})) {
        add(block.label, block.group);
    }
    add(newer_blocks_group);
    // The status bar names this job if closing the last world is slow.
    add("Close");
    add_settings(render_settings());
    add_settings(slice_options());
    add_settings(style_options());
    std::ranges::for_each(aggregation_names, add);
    texts.erase("");
    return texts;
}

std::string declared_texts_source(const Toolbox& toolbox) {
    std::ostringstream source;
    for (const std::string& text : declared_texts(toolbox)) {
        std::ostringstream quoted;
        quoted << std::quoted(text);
        source << "QT_TRANSLATE_NOOP(\"Declarations\", "
               << QString::fromStdString(quoted.str()).replace('\n', "\\n").toStdString() << ");\n";
    }
    return source.str();
}

}  // namespace loam
