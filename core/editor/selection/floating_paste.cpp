#include "core/editor/selection/floating_paste.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "core/edit/paste.h"
#include "core/objects/pose.h"
#include "core/settings/declarations.h"

namespace loam {
namespace {

std::span<const Setting> floating_paste_options() {
    static const std::vector<Setting> all = [] {
        Declarations list;
        list.add(free_transform_options());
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
      on_world_replaced_(world.replaced.connect([this] { cancel(); })),
      on_options_changed_(options_.changed.connect([this] { follow_options(); })) {}

Box FloatingPaste::box() const {
    return floating_ ? transform().then(free_.target_box(floating_->region.bounds()))
                     : selection_.region().bounds();
}

PieceTransform FloatingPaste::transform() const {
    const Box source = floating_->region.bounds();
    return {source, free_, placement_.transform(source)};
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
            cancel();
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
    remesh();
}

void FloatingPaste::remesh() {
    *std::exchange(ghost_is_stale_, std::make_shared<std::atomic<bool>>()) = true;
    jobs_.run(floating_->name,
              [this, shown = floating_, free = free_, is_stale = ghost_is_stale_,
               document = world_.document()](Progress& progress) -> JobQueue::Continuation {
                  if (*is_stale) {
                      return {};
                  }
                  Piece piece = Piece::of(
                      WorldReader(shown->source ? shown->source->world() : document->world()), shown->region);
                  piece.read = [read = piece.read, is_stale](VoxelPos origin, Voxels& voxels) {
                      if (*is_stale) {
                          throw Cancelled();
                      }
                      read(origin, voxels);
                  };
                  if (free != FreeTransform{}) {
                      piece = transformed_piece(piece, shown->region.bounds(), free, progress).piece;
                  }
                  return [this, shown, proxy = ProxyMesh::of(piece, progress)] {
                      shown->proxy = proxy;
                      changed.emit();
                  };
              });
}

void FloatingPaste::follow_options() {
    const FreeTransform wanted = make_free_transform(options_.values());
    if (wanted == free_) {
        return;
    }
    lift_selection();
    try {
        if (!floating_) {
            throw Error("select something, or paste, first");
        }
        std::ignore = wanted.target_box(floating_->region.bounds());
    } catch (const Error& error) {
        messages_.remarked.emit(fmt::format("Cannot rotate or scale: {}.", error.what()));
        options_.set(SettingValues(accepted_options_));
        return;
    }
    free_ = wanted;
    for (auto& [key, value] : accepted_options_) {
        value = options_.values().text(key);
    }
    remesh();
    place(placement_);
}

void FloatingPaste::reset_free_transform() {
    free_ = {};
    accepted_options_ = Settings(free_transform_options()).values();
    options_.set(SettingValues(accepted_options_));
}

void FloatingPaste::place(Placement placement) {
    placement_ = placement;
    const Box wanted = box();
    for (int axis = 0; axis < 3; ++axis) {
        placement_.corner[axis] +=
            std::clamp(wanted.min[axis], world_box.min[axis], world_box.max[axis] + 1 - wanted.size()[axis]) -
            wanted.min[axis];
    }
    const VoxelPos shown = floating_->source ? box().min : placement_.corner - floating_->region.bounds().min;
    messages_.measured.emit(fmt::format("{} {} {}, {}, {}", describe_size(box()),
                                        floating_->source ? "at" : "moved by", shown.x, shown.y, shown.z));
    changed.emit();
}

void FloatingPaste::hover_at(VoxelPos corner) {
    lift_selection();
    if (floating_) {
        place({placement_.corner + (corner - box().min), placement_.turn});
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

void FloatingPaste::rotate_freely(Vector from, int axis, double degrees) {
    lift_selection();
    if (!floating_) {
        return;
    }
    // The same rotation as the content sees it. A mirror reverses its sense.
    const Orientation turn = placement_.turn;
    const auto own = *std::ranges::find(all_facings, turn.inverse()(unit_along(axis)), normal_of);
    const bool is_reversed = is_positive(own) == (turn.mirrored != turn.upside_down);
    Pose before;
    before.set_angles(from);
    const Vector angles =
        (Pose::rotation_around({}, axis_of(own), is_reversed ? -degrees : degrees) * before).angles();
    const auto text = [](double angle) { return fmt::format("{}", std::round(angle * 100) / 100 + 0.0); };
    options_.set({{"rotate", text(angles.y)}, {"rotate_x", text(angles.x)}, {"rotate_z", text(angles.z)}});
}

void FloatingPaste::write() {
    const PieceTransform whole = transform();
    if (floating_->source || whole.on_grid() != GridTransform{}) {
        const Settings& values = options_.values();
        const auto put = !floating_->source && !values.enabled("keep") ? move_transformed : paste_transformed;
        const Carried carried{values.enabled("biomes"), values.enabled("entities"),
                              floating_->source != nullptr};
        edits_.change(floating_->name, [this, content = floating_, whole, put, carried,
                                        with_air = values.enabled("with_air"),
                                        style = style_.next_style()](Document& document, Progress& progress) {
            Transaction transaction(document, content->name);
            const Notices notices =
                put(transaction, piece_of_content(*content, transaction, with_air, carried), whole, style,
                    progress);
            transaction.commit();
            return [this, name = content->name, notices] { messages_.noticed.emit(name, notices); };
        });
    }
    if (floating_->source) {
        inherit_notes(*world_.document(), *floating_->source);
    }
}

void FloatingPaste::apply() {
    if (!floating_ || !edits_.may_edit()) {
        cancel();
        return;
    }
    write();
    const PieceTransform whole = transform();
    const Region landed = whole(floating_->source ? whole.source : floating_->region);
    cancel();
    if (whole.on_grid()) {
        selection_.set(landed);
    } else {
        selection_.set_slow(landed);
    }
}

void FloatingPaste::put_down(bool adjusts) {
    if (!floating_ || !floating_->repeats || adjusts) {
        move_to(box().min);
    } else if (edits_.may_edit()) {
        write();
    }
}

bool FloatingPaste::cancel() {
    if (std::exchange(floating_, nullptr) == nullptr) {
        return false;
    }
    *ghost_is_stale_ = true;
    reset_free_transform();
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
