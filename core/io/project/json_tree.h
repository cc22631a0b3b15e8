#pragma once

#include "core/model/input_error.h"

#include <deque>
#include <functional>
#include <optional>
#include <stop_token>
#include <string>
#include <string_view>

namespace jitflow::io {

/// A parsed JSON text. It keeps numbers as they were written, which the libraries' own trees do not, in a
/// fraction of their memory.
class JsonTree {
public:
    /// The types of JSON.
    enum class Kind : unsigned char { Null, Boolean, Number, String, Array, Object };

    /// A value that knows its way back to the root. A getter that finds something else throws InputError with
    /// that path.
    class Value {
    public:
        Kind kind() const { return tree_->nodes_[index_].kind; }
        std::string_view string() const { return text(Kind::String); }
        std::string_view number() const { return text(Kind::Number); }
        bool boolean() const { return text(Kind::Boolean) == "t"; }
        std::int64_t millionths() const;
        /// The same, but it may be below 0.
        std::int64_t signedMillionths() const;
        std::int64_t integer(std::int64_t least, std::int64_t most) const;
        double real() const;

        /// Nothing for a member that is absent or null.
        std::optional<Value> find(std::string_view name) const;
        Value operator[](std::string_view name) const;
        /// A member that this version does not know would be lost at the next save.
        void allowOnly(std::initializer_list<std::string_view> names) const;

        std::int64_t size() const;
        void forEach(const std::function<void(const Value&)>& visit) const;

        void forEachMember(const std::function<void(std::string_view, const Value&)>& visit) const;

        std::string path() const;
        [[noreturn]] void refuse(std::string_view member = {}) const;

    private:
        friend JsonTree;
        Value(const JsonTree& tree, std::uint32_t index) : tree_(&tree), index_(index) {}
        std::string_view text(Kind kind) const;

        const JsonTree* tree_;
        std::uint32_t index_;
    };

    /// Throws InputError for what is not JSON or is past a limit, or Cancelled.
    explicit JsonTree(std::string_view text, const std::stop_token& stop = {});

    Value root() const { return {*this, 0}; }

private:
    class Builder;

    /// In the order of the text; a member is its name and then its value.
    struct Node {
        Kind kind = Kind::Null;
        /// Where its text lies in `texts_`. For a container: the node after its last, and how many it holds.
        std::uint32_t place = 0;
        std::uint32_t size = 0;
    };

    const Node& expect(std::uint32_t index, Kind kind) const;
    std::uint32_t after(std::uint32_t index) const {
        return nodes_[index].kind >= Kind::Array ? nodes_[index].place : index + 1;
    }

    std::deque<Node> nodes_;
    std::string texts_;
};

} // namespace jitflow::io
