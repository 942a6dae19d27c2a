#include <tuple>
#include <vector>

#include <fmt/format.h>

#include "app/bench/benchmark.h"
#include "core/base/progress.h"
#include "core/base/stopwatch.h"
#include "core/base/timing.h"
#include "core/edit/document.h"
#include "core/edit/fill.h"
#include "core/edit/paste.h"
#include "core/gen/generators.h"
#include "core/streaming/lamp_index.h"
#include "core/streaming/model_build.h"
#include "core/streaming/streamer.h"

namespace loam {
namespace {

ModelPtr make_lamp_post() {
    Document document(make_spec("empty"));
    BlockTable& blocks = document.world().blocks();
    Progress progress;
    Transaction transaction(document, "Lamp");
    const Box post{{}, {0, 3, 0}};
    fill(transaction, post, blocks.intern("loam:stone"), progress);
    fill(transaction, Box{post.max, post.max}, blocks.intern("loam:lamp_warm"), progress);
    transaction.commit();
    return VoxelModel::of("lamp", Piece::contents(document.world(), post), progress).model;
}

double milliseconds_to_light(Streamer& streamer, const std::vector<LampObject>& objects) {
    const Stopwatch stopwatch;
    streamer.set_lamp_objects(objects);
    streamer.look_from({.view = {0, 80, 0}}, 192);
    while (streamer.wait()) {
        std::ignore = streamer.take();
    }
    return stopwatch.milliseconds();
}

Figures measure_lamps() {
    constexpr int spacing = 8;
    const Document document(make_spec("flat"));
    const ModelLampsPtr lamps = ModelLamps::of(ModelColumns(*make_lamp_post(), document.world().blocks()));
    Figures figures;
    for (const int side : {0, 1, 32}) {
        std::vector<LampObject> objects;
        for_each_voxel({{}, {side - 1, 0, side - 1}}, [&](VoxelPos cell) {
            const VoxelPos position = (cell - VoxelPos{side / 2, 0, side / 2}) * spacing + upward_by(63);
            objects.push_back({static_cast<ObjectId>(objects.size() + 1), lamps, {to_vector(position)}});
        });
        Streamer streamer(document.world());
        figures.push_back(
            {fmt::format("of_{}_load_ms", objects.size()), milliseconds_to_light(streamer, objects)});
        if (objects.empty()) {
            continue;
        }
        std::vector<double> moves(15);
        for (double& milliseconds : moves) {
            objects[(objects.size() + side - 1) / 2].pose.position.x += 0.7;
            milliseconds = milliseconds_to_light(streamer, objects);
        }
        figures.push_back({fmt::format("of_{}_move_one_ms", objects.size()), median(moves)});
    }
    return figures;
}

}  // namespace

Benchmark lamps_benchmark() {
    return {"lamps", "light the ground with up to 1,024 objects that have lamps, and move one",
            measure_lamps};
}

}  // namespace loam
