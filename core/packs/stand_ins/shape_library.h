#pragma once

#include "core/packs/stand_ins/stand_in_syntax.h"

namespace loam::java {

/// Models by id, from files in the format of resources/stand_ins/shapes.txt.
class ShapeLibrary {
public:
    /// Adds the shapes of a file, which may build on those of earlier files. Throws Error, naming `path` and
    /// the line.
    void parse(std::string_view path, std::string_view text);

    /// Null if there is none.
    [[nodiscard]] const ModelFile* find(std::string_view id) const;
    /// The id of a shape's name in the files. Throws Error if there is none.
    [[nodiscard]] const std::string& id_of(std::string_view name) const;

private:
    /// A shape that is being read. Its statements are read once for each value of its parameter.
    struct Draft {
        std::string_view argument;
        ModelFile* model = nullptr;
        /// From `with`.
        std::vector<std::string> options;
    };

    void start(Draft& draft, StatementWords words);
    void extend(Draft& draft, StatementWords words) const;

    std::map<std::string, ModelFile, std::less<>> models_;
    std::map<std::string, std::string, std::less<>> ids_;
};

}  // namespace loam::java
