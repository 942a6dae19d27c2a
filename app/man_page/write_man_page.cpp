#include <cstdio>
#include <fstream>
#include <string>

#include <fmt/format.h>

#include "app/cli/command.h"
#include "core/base/version.h"

namespace loam {
namespace {

std::string escaped(std::string_view text) {
    std::string roff = "\\&";
    for (const char letter : text) {
        roff.append(letter == '-' || letter == '\\' ? 1 : 0, '\\').push_back(letter == '\\' ? 'e' : letter);
    }
    return roff;
}

/// `usage` is what comes before the command's own name.
std::string describe(const Command& command, std::string usage) {
    usage += command.name;
    std::string options;
    for (const Option& option : command.options) {
        if (!option.name.starts_with('-')) {
            const bool is_needed =
                option.count == Option::Count::required || option.count == Option::Count::some;
            usage += fmt::format(fmt::runtime(is_needed ? " {}{}" : " [{}{}]"), option.name,
                                 option.count >= Option::Count::any ? "..." : "");
        }
        options += fmt::format(
            ".TP\n\\fB{}\\fR {}\n{}{}\n", escaped(option.name), escaped(option.value), escaped(option.help),
            option.initial.empty() ? "" : escaped(fmt::format(" The default is {}.", option.initial)));
    }
    std::string text = fmt::format(".SS {}\n{}\n{}", escaped(usage), escaped(command.help), options);
    for (const Command& child : command.commands) {
        text += describe(child, fmt::format("{} ", command.name == "loam" ? command.name : usage));
    }
    return text;
}

constexpr const char* page = R"(.TH LOAM 1 "" "Loam {}" "User Commands"
.SH NAME
loam \- an editor for endless voxel worlds
.SH SYNOPSIS
\fBloam\fR [\fIFILE\fR]
.br
\fBloam\fR \fICOMMAND\fR [\fIARGUMENT\fR]...
.SH COMMANDS
{}.SH EXIT STATUS
0 for success, 1 for bad input, and 2 for bad usage.
.SH FILES
.TP
.I ~/.local/share/loam
Worlds, presets, block definitions and mappings.
.TP
.I ~/.config/loam
The editor's settings.
.TP
.I ~/.local/state/loam
The editor's log.
.PP
All follow the XDG variables.
.SH SEE ALSO
The manual, in share/doc/loam.
)";

}  // namespace
}  // namespace loam

int main(int argc, char** argv) try {
    std::ofstream file(argc == 2 ? argv[1] : "");
    file << fmt::format(loam::page, loam::version(), loam::describe(loam::root_command(), ""));
    return file.flush() ? 0 : 1;
} catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 1;
}
