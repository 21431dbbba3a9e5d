// Writes the zip archive of a sigrok session.
#pragma once

#include <zip.h>

#include <map>
#include <stdexcept>
#include <string>

namespace lcdbus::check::test {

using Members = std::map<std::string, std::string>;

inline void write_zip(const std::string& path, const Members& members) {
  zip_t* const archive = zip_open(path.c_str(), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
  for (const auto& [name, bytes] : members) {
    zip_file_add(archive, name.c_str(), zip_source_buffer(archive, bytes.data(), bytes.size(), 0),
                 0);
  }
  if (zip_close(archive) != 0) {
    throw std::logic_error("cannot write " + path);
  }
}

}  // namespace lcdbus::check::test
