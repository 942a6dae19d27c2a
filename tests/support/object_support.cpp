#include "tests/support/object_support.h"

#include "tests/support/support.h"

namespace loam {

ModelPtr box_model(VoxelPos size, std::string_view block) {
    Document document(make_spec("empty"));
    const Box box{{}, size - VoxelPos{1, 1, 1}};
    fill_with(document, box, block);
    Progress progress;
    return VoxelModel::of("box", Piece::contents(document.world(), box), progress).model;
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
