#include "core/editor/session/open_world.h"

#include <utility>

#include "core/gen/generators.h"
#include "core/map/map_cache.h"

namespace loam {

OpenWorld::OpenWorld(EventQueue& events, JobQueue& jobs)
    : events_(events),
      jobs_(jobs),
      opened_{.document = std::make_shared<Document>(make_spec("empty")), .view_only = true},
      streamer_(std::make_shared<Streamer>(world())),
      maps_(std::make_shared<MapCache>(world())),
      on_busy_changed_(jobs.busy_changed.connect([this] { announce_status(); })) {}

OpenWorld::~OpenWorld() {
    document()->set_listener({});
}

void OpenWorld::announce_status() {
    if (GroundPtr before = std::exchange(ground_, world().ground()); before != ground_) {
        generator_changed.emit(*before->generator);
        if (base_of(before) != nullptr) {
            // Closing a base waits for its workers.
            jobs_.run("Close", [old = std::move(before)](Progress&) { return JobQueue::Continuation(); });
        }
    }
    save_status_ = document()->save_status();
    status_changed.emit();
    if (const Notices notices = document()->take_notices(); !notices.empty()) {
        file_noticed.emit(notices);
    }
}

void OpenWorld::replace(OpenedWorld opened) {
    const World& next = opened.document->world();
    ground_ = next.ground();
    streamer_ = std::make_shared<Streamer>(next, events_.coalesced([this] { streamed.emit(); }));
    maps_ = std::make_shared<MapCache>(next, events_.coalesced([this] { mapped.emit(); }));
    std::shared_ptr<Document> old = std::exchange(opened_, std::move(opened)).document;
    old->set_listener({});
    document()->set_listener(events_.coalesced([this] { announce_status(); }));
    save_status_ = document()->save_status();
    replaced.emit(opened_);
    opened_.objects.reset();
    jobs_.run("Close", [old = std::move(old)](Progress&) { return JobQueue::Continuation(); });
}

void OpenWorld::set_catalog(const CatalogPtr& catalog, std::vector<BlockLook> looks, const Viewpoint& view) {
    catalog_changing.emit();
    streamer_->stop();
    maps_->stop();
    blocks().set_catalog(catalog, std::move(looks));
    // Stages may hold graphics resources, which belong to this thread.
    streamer_->set_stages({});
    JobQueue::Work free_loaded = [streamer = streamer_, maps = maps_](Progress&) {
        return JobQueue::Continuation();
    };
    opened_.view = view;
    replace(opened_);
    jobs_.run("Load blocks and packs", std::move(free_loaded));
}

std::string OpenWorld::name() const {
    const std::filesystem::path path = document()->path();
    return path.empty() ? opened_.name : path.stem().string();
}

bool OpenWorld::can_edit() const {
    return document()->path().empty() ? !opened_.view_only : !document()->is_read_only();
}

WorldReader OpenWorld::loaded_voxels() const {
    // The document is held because it owns the block table.
    return {blocks(), [columns = streamer_->snapshot(), owner = document()](ColumnPos pos) {
                const std::shared_ptr<const SkyColumn> column = columns(pos);
                return column ? column->voxels : Column();
            }};
}

}  // namespace loam
