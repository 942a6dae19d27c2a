#pragma once

#include "core/gen/layers.h"
#include "ui/forms/setting_field.h"

class QGridLayout;

namespace loam {

/// The layers of flat ground as a list, the highest first.
class LayersField : public SettingField {
    Q_OBJECT

public:
    LayersField();

    void show_value(const std::string& value) override;
    [[nodiscard]] bool is_wide() const override { return true; }

private:
    void rebuild();
    void add_row(int index);
    [[nodiscard]] int spare_thickness() const;
    void announce();

    std::vector<Layer> layers_;
    QGridLayout* grid_;
};

}  // namespace loam
