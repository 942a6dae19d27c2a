#include "core/world/stored_section.h"

#include <utility>

namespace loam {

StoredSection::StoredSection(SectionKey key, std::shared_ptr<SectionArchive> archive,
                             const SectionPtr& content)
    : key_(key), archive_(std::move(archive)), in_use_(content) {}

SectionPtr StoredSection::load() const {
    const std::scoped_lock lock(mutex_);
    SectionPtr section = in_use_.lock();
    if (!section) {
        section = key_ < 0 ? Section::uniform(static_cast<BlockId>(-key_ - 1)) : archive_->read_section(key_);
        in_use_ = section;
    }
    return section;
}

}  // namespace loam
