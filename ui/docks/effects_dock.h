#pragma once

#include <QDockWidget>

#include "core/editor/session/open_world.h"
#include "render/settings/presets.h"
#include "ui/forms/settings_form.h"
#include "ui/viewport/viewport.h"

class QComboBox;
class QToolButton;

namespace loam {

/// The time of day, presets, and every render setting.
class EffectsDock : public QDockWidget {
    Q_OBJECT

public:
    EffectsDock(const OpenWorld& world, JobQueue& jobs, Messages& messages, Viewport& viewport,
                QAction* screenshot);

private:
    [[nodiscard]] SettingsForm::Extras make_extras();
    void read_presets();
    void update_settings();
    void ask_to_save_preset();
    void change_presets(const QString& name, const std::function<void()>& work);

    const OpenWorld& world_;
    JobQueue& jobs_;
    Messages& messages_;
    Viewport& viewport_;
    std::vector<RenderPreset> presets_ = built_in_presets();
    QComboBox* preset_;
    QToolButton* delete_;
    SettingsForm* form_;
};

}  // namespace loam
