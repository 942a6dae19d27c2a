#include "core/edit/generator_record.h"

#include "core/json.h"

namespace loam {

std::string encode_spec(const GeneratorSpec& spec) {
    try {
        return Json{{"name", spec.name},
                    {"version", spec.version},
                    {"seed", spec.seed},
                    {"parameters", spec.parameters}}
            .dump();
    } catch (const Json::type_error&) {
        throw UsageError("the seed and the parameters must be UTF-8 text");
    }
}

GeneratorSpec decode_spec(std::string_view text) {
    const Json json = parse_json(text);
    require_keys(json, {"name", "version", "seed", "parameters"}, {});
    GeneratorSpec spec{
        .name = json_text(json["name"], "name"),
        .version = json_integer(json["version"], "version", 1, std::numeric_limits<int>::max()),
        .seed = json_text(json["seed"], "seed")};
    for (const auto& item : json["parameters"].items()) {
        spec.parameters[item.key()] = json_text(item.value(), item.key());
    }
    return spec;
}

}  // namespace loam
