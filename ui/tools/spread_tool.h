#pragma once

#include "core/edit/flood.h"
#include "core/scene/overlay.h"
#include "core/scene/raycast.h"
#include "ui/tools/pointer.h"
#include "ui/tools/spread_preview.h"

namespace loam {

/// A tool that works on what spreads from the face under the mouse, and shows that before the click.
class SpreadTool : public Tool {
public:
    SpreadTool(Toolbox& toolbox, Info info, Rgba colour)
        : Tool(toolbox, std::move(info)), preview_(toolbox, colour), colour_(colour) {}

    void hover(const Pointer& pointer) override;
    void leave() override;
    void preview(const Pointer& pointer, Overlay& overlay) const override;

protected:
    /// By the options `over`, if there is one, and `reach`.
    [[nodiscard]] Spread spread_from(const Hit& hit) const;
    virtual void request(SpreadPreview& preview, const Hit& hit) { preview.request(spread_from(hit)); }

private:
    SpreadPreview preview_;
    Rgba colour_;
};

}  // namespace loam
