#include "ui/docks/effects_dock.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <algorithm>
#include <cmath>
#include <glm/glm.hpp>

#include "render/settings/settings.h"
#include "ui/common/observe.h"
#include "ui/common/text.h"
#include "ui/forms/time_field.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/prompts.h"

namespace loam {

EffectsDock::EffectsDock(const OpenWorld& world, JobQueue& jobs, Messages& messages, Viewport& viewport,
                         QAction* screenshot)
    : QDockWidget(tr("Effects")),
      world_(world),
      jobs_(jobs),
      messages_(messages),
      viewport_(viewport),
      preset_(new QComboBox),
      delete_(make_button("remove", tr("Delete this preset"),
                          [this] {
                              change_presets(tr("Delete preset"),
                                             [name = presets_.at(preset_->currentIndex()).name] {
                                                 delete_preset(name);
                                             });
                          })),
      form_(new SettingsForm(viewport.settings().values(), make_extras())) {
    setObjectName("effects_dock");
    preset_->setObjectName("render_preset");
    preset_->setPlaceholderText(tr("Custom"));
    preset_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    auto* presets = new QHBoxLayout;
    presets->addWidget(new QLabel(tr("Preset")));
    presets->addWidget(preset_, 1);
    presets->addWidget(
        make_button("save_as", tr("Save these settings as a preset"), [this] { ask_to_save_preset(); }));
    presets->addWidget(delete_);
    setWidget(new QWidget);
    QVBoxLayout* column = make_column(widget());
    column->addLayout(presets);
    column->addWidget(new TimeField(viewport.clock()));
    column->addWidget(make_scroller(form_), 1);
    column->addWidget(make_button(screenshot));

    connect(preset_, &QComboBox::activated, this, [this](int index) {
        Settings settings = viewport_.settings().values();
        presets_[index].apply_to(settings);
        viewport_.settings().set(settings);
    });
    connect(form_, &SettingsForm::edited, this, [this] { viewport_.settings().set(form_->settings()); });
    connect(&viewport.settings(), &ViewSettings::changed, this, &EffectsDock::update_settings);
    change_presets(tr("Read presets"), [] {});
}

SettingsForm::Extras EffectsDock::make_extras() {
    QAction* focus = add_action(*this, {"focus", tr("Click to Focus"), {}, "focus"}, [this] {
        viewport_.pick_once(tr("Click what should be sharp."), [this](const Pointer& pointer) {
            const double ahead =
                pointer.hit->distance * glm::dot(pointer.ray.direction, viewport_.camera().forward());
            const double farthest = std::ranges::find(render_settings(), "dof_distance", &Setting::key)->max;
            viewport_.settings().set("dof_distance",
                                     std::to_string(std::lround(std::clamp(ahead, 1.0, farthest))));
            viewport_.settings().set("dof_mode", "focus");
        });
    });
    QAction* freeze = add_action(*this, {"freeze", tr("Freeze Culling"), {}, "freeze"}, [] {});
    freeze->setCheckable(true);
    freeze->setToolTip(tr("Keep drawing what this view needs, so that you can fly out and look at it"));
    connect(freeze, &QAction::toggled, &viewport_, &WorldView::freeze_culling);
    observe(world_.replaced, freeze, [freeze] { freeze->setChecked(false); });
    return {{"dof_distance", make_button(focus)}, {"culling", make_button(freeze)}};
}

void EffectsDock::change_presets(const QString& name, const std::function<void()>& work) {
    jobs_.run(from_qt(name), [this, name, work](Progress&) {
        work();
        Notices notices;
        const std::vector<RenderPreset> presets = all_presets(notices);
        return [this, name, presets, notices] {
            presets_ = presets;
            read_presets();
            messages_.noticed.emit(from_qt(name), notices);
        };
    });
}

void EffectsDock::read_presets() {
    preset_->clear();
    for (const RenderPreset& preset : presets_) {
        const QString name = preset.built_in ? translate_declared(preset.name) : to_qt(preset.name);
        preset_->addItem(preset.built_in ? name.front().toUpper() + name.mid(1) : name);
    }
    update_settings();
}

void EffectsDock::update_settings() {
    const Settings& settings = viewport_.settings().values();
    form_->set_settings(settings);
    form_->set_notes(viewport_.settings().limits());
    // The search runs backwards, so that a user's preset wins over a built-in one that also matches.
    int shown = static_cast<int>(presets_.size()) - 1;
    while (shown >= 0 && !presets_[shown].matches(settings)) {
        --shown;
    }
    preset_->setCurrentIndex(shown);
    // Rows reset to the preset that the settings were tuned from, which is the one that differs least.
    const auto differences = [&](const RenderPreset& preset) {
        Settings applied = settings;
        preset.apply_to(applied);
        return std::ranges::count_if(
            applied.values(), [&](const auto& entry) { return settings.text(entry.first) != entry.second; });
    };
    form_->set_reset_values(
        (shown >= 0 ? presets_[shown] : *std::ranges::min_element(presets_, {}, differences)).values);
    delete_->setEnabled(shown >= 0 && !presets_[shown].built_in);
}

void EffectsDock::ask_to_save_preset() {
    ask_text(*this, tr("Save Preset"), tr("Name"), tr("Mine"), [this](const QString& name) {
        change_presets(tr("Save preset"),
                       [name, settings = form_->settings()] { save_preset(name.toStdString(), settings); });
    });
}

}  // namespace loam
