#pragma once

#include "core/io/project/json_tree.h"
#include "core/model/rules.h"
#include "core/model/units.h"

#include <functional>
#include <optional>
#include <string_view>

/// Members of a project file that may be left out, or that hold a keyword.
namespace jitflow::io {

using Json = JsonTree::Value;

template <typename Enum>
Enum keywordOf(const Json& value) {
    const std::optional<Enum> found = fromKeyword<Enum>(value.string());
    if (!found)
        value.refuse();
    return *found;
}

inline void forEachIn(const Json& object, std::string_view name,
                      const std::function<void(const Json&)>& visit) {
    if (const std::optional<Json> list = object.find(name))
        list->forEach(visit);
}

inline bool flagOf(const Json& object, std::string_view name) {
    return object.find(name) && object[name].boolean();
}

inline std::optional<Time> valueOf(const Json& object, std::string_view name) {
    const std::optional<Json> value = object.find(name);
    return value ? std::optional(value->millionths()) : std::nullopt;
}

/// What release 1.0 would refuse must not pass for its format.
inline void refuseInVersionOne(const Json& json, int version, std::initializer_list<std::string_view> names) {
    for (const std::string_view name : names)
        if (version == 1 && json.find(name))
            json.refuse(name);
}

/// Version 2 may leave out what version 1 always has, so that other programs can write it.
inline void requireInVersionOne(const Json& json, int version,
                                std::initializer_list<std::string_view> names) {
    for (const std::string_view name : names)
        if (version == 1 && !json.find(name))
            json.refuse(name);
}

} // namespace jitflow::io
