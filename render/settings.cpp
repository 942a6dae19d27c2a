#include "render/settings.h"

namespace loam {

std::span<const Setting> render_settings() {
    using enum Setting::Kind;
    static const std::vector<Setting> all{
        {.key = "view_distance",
         .label = "View distance",
         .group = "Distance",
         .help = "How far the world is loaded and drawn.",
         .initial = "256",
         .min = 32,
         .max = 1024,
         .unit = "blocks"},
        {.key = "plant_distance",
         .label = "Plant distance",
         .group = "Distance",
         .help = "How far away grass and flowers are drawn.",
         .initial = "128",
         .min = 16,
         .max = 1024,
         .unit = "blocks"},
        {.key = "resolution_scale",
         .label = "Resolution",
         .group = "Distance",
         .help = "Below 1 draws fewer pixels and is faster; above 1 smooths edges.",
         .kind = real,
         .initial = "1",
         .min = 0.25,
         .max = 2},
        {.key = "fov",
         .label = "Field of view",
         .group = "Distance",
         .help = "The angle from the bottom of the picture to its top.",
         .kind = real,
         .initial = "60",
         .min = 10,
         .max = 120,
         .unit = "°"},
        {.key = "culling",
         .label = "Culling",
         .group = "Visibility",
         .help = "How faces that cannot be seen are skipped. It never changes the picture.",
         .kind = choice,
         .initial = "frustum",
         .choices = {"none", "frustum"}},
    };
    return all;
}

}  // namespace loam
