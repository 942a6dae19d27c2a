#include "core/packs/luanti/script/lua_pattern.h"

#include <utility>

#include "core/base/error.h"

namespace loam::luanti {
namespace {

/// Whether `byte` matches `%` followed by `letter`, in the C locale.
bool is_in_pattern_class(unsigned char byte, unsigned char letter) {
    const bool lower = byte >= 'a' && byte <= 'z';
    const bool upper = byte >= 'A' && byte <= 'Z';
    const bool digit = byte >= '0' && byte <= '9';
    const bool visible = byte > ' ' && byte < 127;
    const bool negated = letter >= 'A' && letter <= 'Z';
    switch (negated ? letter - 'A' + 'a' : letter) {
    case 'a':
        return (lower || upper) != negated;
    case 'c':
        return (byte < ' ' || byte == 127) != negated;
    case 'd':
        return digit != negated;
    case 'g':
        return visible != negated;
    case 'l':
        return lower != negated;
    case 'p':
        return (visible && !lower && !upper && !digit) != negated;
    case 's':
        return (byte == ' ' || (byte >= '\t' && byte <= '\r')) != negated;
    case 'u':
        return upper != negated;
    case 'w':
        return (lower || upper || digit) != negated;
    case 'x':
        return (digit || ((byte | 32) >= 'a' && (byte | 32) <= 'f')) != negated;
    case 'z':
        return (byte == 0) != negated;
    default:
        return byte == letter;
    }
}

/// `set` is what stands between the brackets.
bool is_in_pattern_set(unsigned char byte, std::string_view set) {
    const bool negated = set.starts_with('^');
    set.remove_prefix(negated ? 1 : 0);
    while (!set.empty()) {
        const bool is_class = set.size() > 1 && set[0] == '%';
        const bool is_range = !is_class && set.size() > 2 && set[1] == '-';
        if (is_class ? is_in_pattern_class(byte, set[1])
                     : byte >= static_cast<unsigned char>(set[0]) &&
                           byte <= static_cast<unsigned char>(set[is_range ? 2 : 0])) {
            return !negated;
        }
        set.remove_prefix(is_class ? 2 : (is_range ? 3 : 1));
    }
    return negated;
}

/// The start of `pattern` that matches one character.
std::string_view first_pattern_item(std::string_view pattern) {
    std::size_t last = pattern[0] == '%' ? 1 : 0;
    if (pattern[0] == '[') {
        // The first member of a set may be a bracket.
        last = pattern.starts_with("[^") ? 2 : 1;
        for (bool is_first = true; last < pattern.size() && (is_first || pattern[last] != ']');
             is_first = false) {
            last += pattern[last] == '%' ? 2 : 1;
        }
    }
    if (last >= pattern.size()) {
        throw Error("malformed pattern");
    }
    return pattern.substr(0, last + 1);
}

/// A recursive backtracking matcher. Each `match` function says whether the rest of the pattern matches at
/// `at`.
class PatternMatcher {
public:
    PatternMatcher(std::string_view text, const std::function<void(std::size_t)>& spend)
        : text_(text), spend_(spend) {}

    std::optional<PatternMatch> find(std::string_view pattern, std::size_t from) {
        const bool anchored = pattern.starts_with('^');
        pattern.remove_prefix(anchored ? 1 : 0);
        for (std::size_t at = from; at <= (anchored ? from : text_.size()); ++at) {
            if (match(at, pattern, 0)) {
                if (!open_.empty()) {
                    throw Error("unfinished capture");
                }
                return PatternMatch{at, end_, std::move(captures_)};
            }
        }
        return std::nullopt;
    }

private:
    static constexpr int max_depth = 200;
    static constexpr std::size_t max_captures = 32;
    static constexpr std::size_t steps_per_report = 4096;

    void count(std::size_t steps) {
        unreported_ += steps;
        if (unreported_ >= steps_per_report) {
            spend_(std::exchange(unreported_, 0));
        }
    }

    bool accepts(std::size_t at, std::string_view item) {
        count(item.size());
        if (at >= text_.size()) {
            return false;
        }
        if (item.size() == 1) {
            return item[0] == '.' || item[0] == text_[at];
        }
        return item[0] == '%' ? is_in_pattern_class(text_[at], item[1])
                              : is_in_pattern_set(text_[at], item.substr(1, item.size() - 2));
    }

    bool match(std::size_t at, std::string_view pattern, int depth) {
        if (depth > max_depth) {
            throw Error("pattern too complex");
        }
        while (!pattern.empty() && !(pattern == "$" && at == text_.size())) {
            if (pattern[0] == '(' || pattern[0] == ')') {
                return pattern[0] == '(' ? match_opening(at, pattern, depth)
                                         : match_closing(at, pattern, depth);
            }
            const std::string_view item = first_pattern_item(pattern);
            pattern.remove_prefix(item.size());
            if (item == "%b" || item == "%f" || (item[0] == '%' && item[1] >= '0' && item[1] <= '9')) {
                if (!skip_special(item[1], at, pattern)) {
                    return false;
                }
            } else if (!pattern.empty() &&
                       std::string_view("*+-?").find(pattern[0]) != std::string_view::npos) {
                return match_repeated(at, item, pattern, depth);
            } else if ((item == "$" && pattern.empty()) || !accepts(at++, item)) {
                return false;
            }
        }
        end_ = at;
        return true;
    }

    /// `pattern` starts with the quantifier.
    bool match_repeated(std::size_t at, std::string_view item, std::string_view pattern, int depth) {
        const std::string_view rest = pattern.substr(1);
        if (pattern[0] == '-') {
            while (!match(at, rest, depth + 1)) {
                if (!accepts(at++, item)) {
                    return false;
                }
            }
            return true;
        }
        const std::size_t most = pattern[0] == '?' ? 1 : text_.size();
        std::size_t run = 0;
        while (run < most && accepts(at + run, item)) {
            ++run;
        }
        for (; run > 0; --run) {
            if (match(at + run, rest, depth + 1)) {
                return true;
            }
        }
        return pattern[0] != '+' && match(at, rest, depth + 1);
    }

    bool match_opening(std::size_t at, std::string_view pattern, int depth) {
        if (captures_.size() == max_captures) {
            throw Error("too many captures");
        }
        count(1);
        const bool is_position = pattern.starts_with("()");
        if (!is_position) {
            open_.push_back(captures_.size());
        }
        captures_.push_back({at});
        if (match(at, pattern.substr(is_position ? 2 : 1), depth + 1)) {
            return true;
        }
        captures_.pop_back();
        open_.resize(open_.size() - (is_position ? 0 : 1));
        return false;
    }

    bool match_closing(std::size_t at, std::string_view pattern, int depth) {
        if (open_.empty()) {
            throw Error("invalid pattern capture");
        }
        const std::size_t index = open_.back();
        open_.pop_back();
        captures_[index].end = at;
        if (match(at, pattern.substr(1), depth + 1)) {
            return true;
        }
        captures_[index].end.reset();
        open_.push_back(index);
        return false;
    }

    /// Passes a balanced pair, a frontier or a back reference, in both the text and the pattern.
    bool skip_special(char kind, std::size_t& at, std::string_view& pattern) {
        if (kind == 'b') {
            return skip_balanced(at, pattern);
        }
        if (kind == 'f') {
            if (!pattern.starts_with('[')) {
                throw Error("missing '[' after '%f' in pattern");
            }
            const std::string_view item = first_pattern_item(pattern);
            const std::string_view set = item.substr(1, item.size() - 2);
            pattern.remove_prefix(item.size());
            count(item.size());
            return !is_in_pattern_set(at == 0 ? 0 : text_[at - 1], set) &&
                   is_in_pattern_set(at == text_.size() ? 0 : text_[at], set);
        }
        const std::size_t index = kind - '1';
        if (index >= captures_.size() || !captures_[index].end) {
            throw Error("invalid capture index");
        }
        const std::size_t length = *captures_[index].end - captures_[index].start;
        count(length + 1);
        return text_.substr(std::exchange(at, at + length), length) ==
               text_.substr(captures_[index].start, length);
    }

    bool skip_balanced(std::size_t& at, std::string_view& pattern) {
        if (pattern.size() < 2) {
            throw Error("unbalanced pattern");
        }
        const char opening = pattern[0];
        const char closing = pattern[1];
        pattern.remove_prefix(2);
        count(1);
        if (at >= text_.size() || text_[at] != opening) {
            return false;
        }
        int nesting = 1;
        for (++at; at < text_.size() && nesting > 0; ++at) {
            count(1);
            nesting += text_[at] == closing ? -1 : (text_[at] == opening ? 1 : 0);
        }
        return nesting == 0;
    }

    std::string_view text_;
    const std::function<void(std::size_t)>& spend_;
    std::size_t unreported_ = 0;
    std::size_t end_ = 0;
    std::vector<PatternCapture> captures_;
    /// The indices of the captures that are not closed yet.
    std::vector<std::size_t> open_;
};

}  // namespace

std::optional<PatternMatch> find_pattern(std::string_view text, std::string_view pattern, std::size_t from,
                                         const std::function<void(std::size_t)>& spend) {
    return PatternMatcher(text, spend).find(pattern, from);
}

}  // namespace loam::luanti
