#include "app/cli/operation_command.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <functional>

#include "app/cli/shared_options.h"
#include "app/cli/terminal.h"
#include "core/blocks/spelling.h"
#include "core/operations/registry.h"

namespace loam {
namespace {

/// A switch that is off by default takes no value.
bool is_plain_flag(const Parameter& parameter) {
    return parameter.kind == Setting::Kind::toggle && parameter.initial == "off";
}

std::string option_name(const Parameter& parameter) {
    std::string name(parameter.key);
    if (parameter.is_positional) {
        std::ranges::transform(name, name.begin(), [](unsigned char letter) { return std::toupper(letter); });
        return name;
    }
    std::ranges::replace(name, '_', '-');
    return "--" + name;
}

Option option_of(const Parameter& parameter) {
    using enum Setting::Kind;
    Option option{
        .name = option_name(parameter), .help = std::string(parameter.help), .count = parameter.count};
    if (parameter.is_positional || is_plain_flag(parameter)) {
        return option;
    }
    option.value = parameter.placeholder;
    option.initial = parameter.initial;
    if (parameter.kind == toggle || parameter.kind == integer || parameter.kind == real ||
        parameter.kind == choice) {
        option.help += fmt::format(" Takes {}.", parameter.valid_values());
    }
    return option;
}

Notices spelling_warnings(const Parameter& parameter, std::string_view value) {
    if (parameter.key == "param") {
        return check_block_spelling(value.substr(value.find('=') + 1));
    }

    return parameter.lists_blocks() ? check_block_spelling(value) : Notices();
}

void run_operation_command(const Operation& operation, const Arguments& typed) {
    const OperationArguments arguments = operation_arguments(operation, typed);
    const std::string step(operation.label);
    OperationResult result;
    const auto edit = [&](Document& document) {
        for (const Parameter& parameter : operation.parameters) {
            if (parameter.lists_blocks() && arguments.has(parameter.key)) {
                print_notices(
                    check_node_spelling(arguments.text(parameter.key), *document.world().blocks().catalog()));
            }
        }
        with_progress(step, [&](Progress& progress) {
            try {
                Transaction transaction(document, step);
                result = run_operation(arguments, transaction, progress);
                transaction.commit();
                if (result.source) {
                    inherit_notes(document, *result.source);
                }
            } catch (const WorldContentError& error) {
                throw Error(typed.text("WORLD"), error.what());
            }
        });
    };
    // Objects collide with blocks as the packs shape them.
    edit_world(typed, edit,
               operation.target == Operation::Target::objects ? user_catalog() : editing_catalog());
    print_notices(result.notices);
    for (const ObjectId id : result.objects) {
        fmt::print("Object {}\n", id);
    }
}

}  // namespace

std::vector<Option> options_of(const Operation& operation) {
    std::vector<Option> options;
    for (const Parameter& parameter : operation.parameters) {
        options.push_back(option_of(parameter));
    }
    return options;
}

OperationArguments operation_arguments(const Operation& operation, const Arguments& arguments) {
    OperationArguments parsed(operation);
    for (const Parameter& parameter : operation.parameters) {
        for (const std::string& value : arguments.all(option_name(parameter))) {
            parsed.set(parameter.key, is_plain_flag(parameter) ? "on" : value);
            print_notices(spelling_warnings(parameter, value));
        }
    }
    return parsed;
}

std::vector<Command> operation_commands(bool on_objects) {
    std::vector<Command> commands;
    for (const Operation* operation : all_operations()) {
        if ((operation->target == Operation::Target::objects) == on_objects) {
            commands.push_back({std::string(operation->name), std::string(operation->help),
                                options_of(*operation),
                                std::bind_front(run_operation_command, std::cref(*operation))});
        }
    }
    return commands;
}

}  // namespace loam
