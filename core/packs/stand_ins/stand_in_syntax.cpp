#include "core/packs/stand_ins/stand_in_syntax.h"

#include <fmt/format.h>

#include "core/base/error.h"
#include "core/base/text.h"

namespace loam::java {

void for_each_statement(std::string_view path, std::string_view text,
                        const std::function<void(StatementWords)>& visit) {
    std::vector<std::string_view> words;
    int number = 0;
    for (const std::string_view line : split(text, '\n')) {
        ++number;
        if (line.empty() || line.starts_with('#')) {
            continue;
        }
        for (const std::string_view word : split(line, ' ')) {
            if (!word.empty()) {
                words.push_back(word);
            }
        }
        if (words.back() == "\\") {
            words.pop_back();
            continue;
        }
        try {
            visit(words);
        } catch (const Error& error) {
            throw Error(fmt::format("{}:{}: {}", path, number, error.what()));
        }
        words.clear();
    }
}

float evaluate_sum(std::string_view text) {
    // The search starts after the first character, which may be a sign.
    if (const std::size_t sign = text.find_first_of("+-", 1); sign != std::string_view::npos) {
        const std::size_t rest = text[sign] == '+' ? sign + 1 : sign;
        return evaluate_sum(text.substr(0, sign)) + evaluate_sum(text.substr(rest));
    }
    if (const std::size_t star = text.find('*'); star != std::string_view::npos) {
        return evaluate_sum(text.substr(0, star)) * evaluate_sum(text.substr(star + 1));
    }
    const std::optional<double> number = parse_real(text);
    if (!number) {
        throw Error(fmt::format("'{}' is not a number", printable(text)));
    }
    return static_cast<float>(*number);
}

std::vector<float> evaluate_sums(std::string_view text) {
    std::vector<float> numbers;
    for (const std::string_view sum : split(text, ',')) {
        numbers.push_back(evaluate_sum(sum));
    }
    return numbers;
}

TextureVariable texture_variable_for(std::string_view value) {
    if (value.starts_with('#')) {
        return {std::string(value)};
    }
    const bool has_folder = value.find('/') != std::string_view::npos;
    return {std::string(has_folder ? "minecraft:" : "minecraft:block/").append(value)};
}

}  // namespace loam::java
