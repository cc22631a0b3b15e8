#pragma once

#include <jitflow/jitflow.h>
#include <pybind11/pybind11.h>

/// Between the library's structs and the plain dicts of jitflow/_flat.py. All need the GIL.
namespace jitflow::python {

api::Plan planFrom(const pybind11::dict& values);
/// Without the callbacks.
api::Options optionsFrom(const pybind11::dict& values);
api::Result resultFrom(const pybind11::dict& values);

pybind11::dict valuesOf(const api::Result& result);
pybind11::dict valuesOf(const api::Risk& risk);
pybind11::dict valuesOf(const api::Step& step);
/// As far as the generator fills it in.
pybind11::dict valuesOf(const api::Job& job);

} // namespace jitflow::python
