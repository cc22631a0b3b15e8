#include "app/python/bindings/values.h"

#include <pybind11/stl.h>

#include <future>

namespace jitflow::python {
namespace {

namespace py = pybind11;

/// Runs the work on another thread and without the GIL. This one looks out for Ctrl-C meanwhile, which Python
/// can only raise here.
template <typename Work>
auto interruptibly(const Work& work) {
    const std::stop_source stop;
    auto result = std::async(std::launch::async, work, stop.get_token());
    const auto done = [&] {
        const py::gil_scoped_release released;
        return result.wait_for(std::chrono::milliseconds(20)) == std::future_status::ready;
    };
    while (!done()) {
        if (PyErr_CheckSignals() == 0)
            continue;
        const py::error_already_set interrupt;
        std::stop_source(stop).request_stop();
        while (!done()) {
        }
        throw py::error_already_set(interrupt);
    }
    return result.get();
}

/// For any thread. `callback` must outlive it.
template <typename Value>
std::function<void(const Value&)> passingTo(const py::object& callback) {
    if (callback.is_none())
        return {};
    return [&callback](const Value& value) {
        const py::gil_scoped_acquire held;
        callback(valuesOf(value));
    };
}

py::dict solve(const py::dict& planValues, const py::dict& optionValues, const py::object& onProgress,
               const py::object& onStep) {
    const api::Plan plan = planFrom(planValues);
    api::Options options = optionsFrom(optionValues);
    options.onProgress = passingTo<api::Result>(onProgress);
    options.onStep = passingTo<api::Step>(onStep);
    return valuesOf(interruptibly([&](const std::stop_token& stop) {
        options.stop = stop;
        return api::solve(plan, options);
    }));
}

py::dict evaluate(const py::dict& planValues, const py::dict& resultValues) {
    const api::Result given = resultFrom(resultValues);
    return valuesOf(api::evaluateQueues(planFrom(planValues), resultValues["order"].cast<std::vector<int>>(),
                                        given.queues, given.hold, given.objective));
}

py::dict risk(const py::dict& planValues, const py::dict& resultValues, int samples, std::uint64_t seed) {
    const api::Plan plan = planFrom(planValues);
    const api::Result result = resultFrom(resultValues);
    return valuesOf([&] {
        const py::gil_scoped_release released;
        return api::risk(plan, result, samples, seed);
    }());
}

py::list generate(int jobs, int machines, double k1, double k2, std::uint64_t seed) {
    const api::Plan plan = api::generate(jobs, machines, k1, k2, seed);
    py::list values;
    for (const api::Job& job : plan.jobs)
        values.append(valuesOf(job));
    return values;
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): pybind11 prescribes the signature.
void translateError(std::exception_ptr thrown) {
    try {
        if (thrown)
            std::rethrow_exception(thrown);
    } catch (const api::Error& error) {
        const py::object type = py::module_::import("jitflow.plan").attr("Error");
        PyErr_SetObject(type.ptr(), type(error.what(), error.jobs()).ptr());
    }
}

void bindEvaluator(py::module_& module) {
    using api::Evaluator;
    py::class_<Evaluator>(module, "Evaluator")
        .def(py::init([](const py::dict& plan, const py::dict& options) {
            return Evaluator(planFrom(plan), optionsFrom(options));
        }))
        .def("frozen", &Evaluator::frozen)
        .def("order", &Evaluator::order)
        .def("size", &Evaluator::size)
        .def("contains", &Evaluator::contains)
        .def("insert", &Evaluator::insert)
        .def("append", &Evaluator::append)
        .def("remove", &Evaluator::remove)
        .def("end", &Evaluator::end)
        .def("end_if", &Evaluator::endIf)
        .def("penalty", &Evaluator::penalty)
        .def("makespan", &Evaluator::makespan)
        .def("penalty_if", &Evaluator::penaltyIf)
        .def("result", [](const Evaluator& evaluator) { return valuesOf(evaluator.result()); });
}

} // namespace
} // namespace jitflow::python

PYBIND11_MODULE(_core, module) {
    using namespace jitflow;
    pybind11::register_exception_translator(python::translateError);
    module.def("solve", python::solve)
        .def("evaluate", python::evaluate)
        .def("risk", python::risk)
        .def("generate", python::generate)
        .def("algorithms", api::algorithms)
        .def("version", api::version);
    python::bindEvaluator(module);
}
