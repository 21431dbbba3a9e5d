#include "check/report/png_writer.hpp"

#include <png.h>

#include <cstddef>
#include <stdexcept>
#include <string>

#include "check/files/output_file.hpp"

namespace lcdbus::check {

void write_png(const std::filesystem::path& path, const model::Image& image) {
  png_image header{};
  header.version = PNG_IMAGE_VERSION;
  header.width = static_cast<png_uint_32>(image.width);
  header.height = static_cast<png_uint_32>(image.height);
  header.format = PNG_FORMAT_RGB;
  if (image.rgb.empty() || image.rgb.size() != std::size_t{header.width} * header.height * 3) {
    throw std::invalid_argument("the image's pixels do not match its size");
  }

  // libpng's own file writer removes the path when a write fails, even if that is a device.
  png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(header);
  std::string bytes(size, '\0');
  if (png_image_write_to_memory(&header, bytes.data(), &size, 0, image.rgb.data(), 0, nullptr) ==
      0) {
    throw std::runtime_error("cannot encode '" + path.string() + "': " + header.message);
  }
  bytes.resize(size);

  OutputFile file(path);
  file.write(bytes);
  file.close();
}

}  // namespace lcdbus::check
