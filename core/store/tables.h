#pragma once

#include "core/store/world_file.h"

// The tables of a world file: all the SQL that knows their layout. Reading checks every value.

namespace loam {

void create_tables(sql::Database& database);

[[nodiscard]] WorldContents select_contents(sql::Database& database);
[[nodiscard]] std::optional<std::string> select_section(sql::Database& database, SectionKey key);
[[nodiscard]] Step select_step(sql::Database& database, StepNumber number);

[[nodiscard]] std::int64_t select_section_bytes(sql::Database& database, std::span<const SectionKey> keys);
void insert_batch(sql::Database& database, const Batch& batch);

}  // namespace loam
