#include "core/editor/selection/floating_paste.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "core/edit/paste.h"
#include "core/settings/declarations.h"

namespace loam {
namespace {

std::span<const Setting> floating_paste_options() {
    static const std::vector<Setting> all = [] {
        Declarations list;
        list.toggle("with_air", "With air", "off", "Air in the blocks replaces what it lands on.");
        list.toggle("keep", "Leave a copy", "off", "A selection that is moved also stays where it was.");
        list.toggle("entities", "With entities", "on", "Creatures, item frames and paintings go along.");
        list.toggle("biomes", "With biomes", "on", "Biomes go along, where the source has any.");
        return list.take();
    }();
    return all;
}

Piece piece_of_content(const FloatingPaste::Content& content, const Transaction& transaction, bool with_air,
                       Carried carried) {
    const Region& region = with_air ? content.with_air : content.region;
    if (!content.source) {
        return Piece::of(transaction.original(), region, with_air)
            .carrying(transaction, content.with_air, carried);
    }
    const World& world = content.source->world();
    return Piece::of(WorldReader(world), region, with_air).carrying(world, content.with_air, carried);
}

}  // namespace

FloatingPaste::FloatingPaste(const OpenWorld& world, JobQueue& jobs, EditQueue& edits, Selection& selection,
                             StyleChoice& style, Messages& messages)
    : world_(world),
      jobs_(jobs),
      edits_(edits),
      selection_(selection),
      style_(style),
      messages_(messages),
      options_(floating_paste_options()),
      on_world_replaced_(world.replaced.connect([this] { cancel(); })) {}

Box FloatingPaste::box() const {
    return floating_ ? placement_.target_box(floating_->region.bounds()) : selection_.region().bounds();
}

void FloatingPaste::load(const std::string& name, Loader loader) {
    loading.emit();
    jobs_.run(name, [this, name, loader = std::move(loader)](Progress& progress) {
        const auto loaded = std::make_shared<Floating>(Floating{loader(progress), name});
        loaded->proxy =
            ProxyMesh::of(Piece::of(WorldReader(loaded->source->world()), loaded->region), progress);
        return [this, loaded] {
            messages_.noticed.emit(loaded->name, loaded->notices);
            starting.emit();
            floating_ = loaded;
            follows_mouse_ = true;
            place({loaded->region.bounds().min});
        };
    });
}

void FloatingPaste::lift_selection() {
    if (floating_ || selection_.empty()) {
        return;
    }
    starting.emit();
    floating_ =
        std::make_shared<Floating>(Floating{{nullptr, selection_.region(), selection_.region()}, "Move"});
    placement_ = {floating_->region.bounds().min};
    follows_mouse_ = false;
    jobs_.run("Move", [this, lifted = floating_, document = world_.document()](Progress& progress) {
        return [this, lifted,
                proxy = ProxyMesh::of(Piece::of(WorldReader(document->world()), lifted->region), progress)] {
            lifted->proxy = proxy;
            changed.emit();
        };
    });
}

void FloatingPaste::place(Placement placement) {
    const Box source = floating_->region.bounds();
    for (int axis = 0; axis < 3; ++axis) {
        placement.corner[axis] =
            std::clamp(placement.corner[axis], world_box.min[axis],
                       world_box.max[axis] + 1 - placement.target_box(source).size()[axis]);
    }
    placement_ = placement;
    const VoxelPos shown = floating_->source ? placement.corner : placement.corner - source.min;
    messages_.measured.emit(fmt::format("{} {} {}, {}, {}", describe_size(box()),
                                        floating_->source ? "at" : "moved by", shown.x, shown.y, shown.z));
    changed.emit();
}

void FloatingPaste::hover_at(VoxelPos corner) {
    lift_selection();
    if (floating_) {
        place({corner, placement_.turn});
    }
}

void FloatingPaste::move_to(VoxelPos corner) {
    follows_mouse_ = false;
    hover_at(corner);
}

void FloatingPaste::rotate(Orientation orientation) {
    lift_selection();
    if (floating_) {
        place(placement_.turned(orientation, floating_->region.bounds()));
    }
}

void FloatingPaste::apply() {
    if (!floating_ || !edits_.may_edit()) {
        cancel();
        return;
    }
    const GridTransform transform = placement_.transform(floating_->region.bounds());
    if (floating_->source || transform != GridTransform{}) {
        const auto write = !floating_->source && !options_.values().enabled("keep") ? move_piece : paste;
        const Carried carried{options_.values().enabled("biomes"), options_.values().enabled("entities"),
                              floating_->source != nullptr};
        edits_.edit(
            floating_->name,
            [content = floating_, transform, write, carried, with_air = options_.values().enabled("with_air"),
             style = style_.next_style()](Transaction& transaction, Progress& progress) {
                write(transaction, piece_of_content(*content, transaction, with_air, carried), transform,
                      style, progress);
            });
    }
    if (floating_->source) {
        inherit_notes(*world_.document(), *floating_->source);
    }
    const Region landed = floating_->source ? box() : floating_->region.moved(transform);
    cancel();
    selection_.set(landed);
}

void FloatingPaste::put_down(bool adjusts) {
    if (!floating_ || !floating_->repeats || adjusts) {
        move_to(box().min);
        return;
    }
    std::shared_ptr<Floating> kept = floating_;
    apply();
    selection_.set({});
    floating_ = std::move(kept);
    place(placement_);
}

bool FloatingPaste::cancel() {
    if (std::exchange(floating_, nullptr) == nullptr) {
        return false;
    }
    messages_.measured.emit({});
    changed.emit();
    return true;
}

void FloatingPaste::draw(Overlay& overlay) const {
    constexpr std::uint8_t ghost_alpha = 205;
    if (floating_) {
        floating_->proxy.draw(placement_.transform(floating_->region.bounds()), ghost_alpha, overlay);
    }
}

std::string describe_size(const Box& box) {
    return fmt::format("{} × {} × {}", box.size().x, box.size().y, box.size().z);
}

}  // namespace loam
