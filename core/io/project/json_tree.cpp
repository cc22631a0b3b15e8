#include "core/io/project/json_tree.h"

#include "core/model/decimal.h"

#include <QByteArray>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <utility>

namespace jitflow::io {

class JsonTree::Builder : public nlohmann::json_sax<nlohmann::json> {
public:
    Builder(JsonTree& tree, const std::stop_token& stop) : tree_(tree), stop_(stop) {}

    bool null() override { return add(Kind::Null, {}); }
    bool boolean(bool value) override { return add(Kind::Boolean, value ? "t" : "f"); }
    bool number_integer(number_integer_t value) override { return add(Kind::Number, std::to_string(value)); }
    bool number_unsigned(number_unsigned_t value) override {
        return add(Kind::Number, std::to_string(value));
    }
    bool number_float(number_float_t /*value*/, const string_t& written) override {
        // The parser puts the locale's decimal mark into the text.
        std::string text = written;
        std::replace(text.begin(), text.end(), ',', '.');
        return add(Kind::Number, text);
    }
    bool string(string_t& value) override { return add(Kind::String, value); }
    bool binary(binary_t& /*value*/) override { return false; }
    bool key(string_t& name) override { return add(Kind::String, name); }
    bool start_object(std::size_t /*size*/) override { return open(Kind::Object); }
    bool start_array(std::size_t /*size*/) override { return open(Kind::Array); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }
    bool parse_error(std::size_t position, const std::string& /*token*/,
                     const nlohmann::detail::exception& /*error*/) override {
        throw InputError({.fault = Fault::NotJson, .value = std::to_string(position)});
    }

private:
    bool add(Kind kind, std::string_view text) {
        if (stop_.stop_requested())
            throw Cancelled();
        // No list in a project is longer than its jobs.
        if (!open_.empty() && ++tree_.nodes_[open_.back()].size > limits::jobs)
            throw InputError({.fault = Fault::TooManyJobs});
        tree_.nodes_.push_back(
            {kind, static_cast<std::uint32_t>(tree_.texts_.size()), static_cast<std::uint32_t>(text.size())});
        tree_.texts_ += text;
        return true;
    }

    bool open(Kind kind) {
        if (open_.size() == limits::nesting)
            throw InputError({.fault = Fault::NestedTooDeep});
        add(kind, {});
        open_.push_back(tree_.nodes_.size() - 1);
        return true;
    }

    bool close() {
        tree_.nodes_[open_.back()].place = static_cast<std::uint32_t>(tree_.nodes_.size());
        open_.pop_back();
        return true;
    }

    JsonTree& tree_;
    const std::stop_token& stop_;
    std::vector<std::size_t> open_;
};

JsonTree::JsonTree(std::string_view text, const std::stop_token& stop) {
    Builder builder(*this, stop);
    nlohmann::json::sax_parse(text, &builder);
}

const JsonTree::Node& JsonTree::expect(std::uint32_t index, Kind kind) const {
    if (nodes_[index].kind != kind)
        Value(*this, index).refuse();
    return nodes_[index];
}

std::string_view JsonTree::Value::text(Kind kind) const {
    const Node& node = tree_->expect(index_, kind);
    return std::string_view(tree_->texts_).substr(node.place, node.size);
}

std::int64_t JsonTree::Value::millionths() const {
    const std::int64_t value = signedMillionths();
    if (value < 0)
        refuse();
    return value;
}

std::int64_t JsonTree::Value::signedMillionths() const {
    const ParsedDecimal parsed = parseDecimal(number());
    if (parsed.outcome != ParsedDecimal::Outcome::Exact)
        refuse();
    return parsed.millionths;
}

std::int64_t JsonTree::Value::integer(std::int64_t least, std::int64_t most) const {
    bool valid = false;
    const qlonglong value = QByteArray::fromStdString(std::string(number())).toLongLong(&valid);
    if (!valid || value < least || value > most)
        refuse();
    return value;
}

double JsonTree::Value::real() const {
    const double value = QByteArray::fromStdString(std::string(number())).toDouble();
    if (value < 0 || value > 1e9)
        refuse();
    return value;
}

std::optional<JsonTree::Value> JsonTree::Value::find(std::string_view name) const {
    const std::uint32_t end = tree_->expect(index_, Kind::Object).place;
    for (std::uint32_t key = index_ + 1; key < end; key = tree_->after(key + 1))
        if (Value(*tree_, key).string() == name && tree_->nodes_[key + 1].kind != Kind::Null)
            return Value(*tree_, key + 1);
    return std::nullopt;
}

JsonTree::Value JsonTree::Value::operator[](std::string_view name) const {
    const std::optional<Value> member = find(name);
    if (!member)
        refuse(name);
    return *member;
}

void JsonTree::Value::allowOnly(std::initializer_list<std::string_view> names) const {
    const std::uint32_t end = tree_->expect(index_, Kind::Object).place;
    unsigned seen = 0;
    for (std::uint32_t key = index_ + 1; key < end; key = tree_->after(key + 1)) {
        const auto* known = std::find(names.begin(), names.end(), Value(*tree_, key).string());
        const unsigned bit = 1U << (known - names.begin());
        if (known == names.end() || (seen & bit) != 0)
            refuse(Value(*tree_, key).string());
        seen |= bit;
    }
}

std::int64_t JsonTree::Value::size() const {
    return tree_->expect(index_, Kind::Array).size;
}

void JsonTree::Value::forEach(const std::function<void(const Value&)>& visit) const {
    const std::uint32_t end = tree_->expect(index_, Kind::Array).place;
    for (std::uint32_t item = index_ + 1; item < end; item = tree_->after(item))
        visit({*tree_, item});
}

void JsonTree::Value::forEachMember(const std::function<void(std::string_view, const Value&)>& visit) const {
    const std::uint32_t end = tree_->expect(index_, Kind::Object).place;
    for (std::uint32_t key = index_ + 1; key < end; key = tree_->after(key + 1))
        visit(Value(*tree_, key).string(), {*tree_, key + 1});
}

std::string JsonTree::Value::path() const {
    std::string steps;
    for (std::uint32_t parent = 0; parent != index_;) {
        std::uint32_t child = parent + 1;
        int count = 0;
        std::uint32_t previous = child;
        for (; tree_->after(child) <= index_; ++count)
            previous = std::exchange(child, tree_->after(child));
        if (tree_->nodes_[parent].kind == Kind::Array)
            steps += "[" + std::to_string(count) + "]";
        else
            steps.append(steps.empty() ? "" : ".").append(Value(*tree_, previous).string());
        parent = child;
    }
    return steps;
}

void JsonTree::Value::refuse(std::string_view member) const {
    const std::string place = path();
    throw InputError({.fault = Fault::BadSetting,
                      .value = place + (place.empty() || member.empty() ? "" : ".") + std::string(member)});
}

} // namespace jitflow::io
