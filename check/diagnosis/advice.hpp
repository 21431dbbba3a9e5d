// Notes on what a report cannot tell, and on what to try next.
#pragma once

#include "check/diagnosis/detective.hpp"

namespace lcdbus::check {

/// Comes after the detectives. Adds to the report what was not checked, and the screen that the
/// host meant if that is another.
void add_advice(const Scene& scene, Diagnosis& diagnosis);

}  // namespace lcdbus::check
