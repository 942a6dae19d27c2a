#include "tests/support/object_support.h"

#include "tests/support/support.h"

namespace loam {

ModelPtr model_of(const std::vector<ModelPart>& parts) {
    Document document(make_spec("empty"));
    Box bounds;
    for (const ModelPart& part : parts) {
        fill_with(document, part.box, part.block);
        bounds = bounds.merged(part.box);
    }
    Progress progress;
    return VoxelModel::of("box", Piece::contents(document.world(), bounds), progress).model;
}

ModelPtr box_model(VoxelPos size, std::string_view block) {
    return model_of({{{{}, size - VoxelPos{1, 1, 1}}, block}});
}

void edit_objects(Document& document, ObjectScene& scene, const std::function<void(ObjectEdit&)>& work) {
    ObjectEdit edit(scene);
    work(edit);
    Transaction transaction(document, "Objects");
    edit.write_to(transaction);
    transaction.commit();
    scene.apply(edit.records());
}

}  // namespace loam
