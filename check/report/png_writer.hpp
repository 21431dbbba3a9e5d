// Saves a picture.
#pragma once

#include <filesystem>

#include "lcdbus/model/render.hpp"

namespace lcdbus::check {

/// Throws std::runtime_error, with the path and the cause, if the file cannot be written.
void write_png(const std::filesystem::path& path, const model::Image& image);

}  // namespace lcdbus::check
