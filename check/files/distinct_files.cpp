#include "check/files/distinct_files.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <stdexcept>
#include <system_error>
#include <tuple>

namespace lcdbus::check {
namespace {

/// A file's device and inode; or, for one that is yet to be made, its folder's, and its name.
using Identity = std::tuple<dev_t, ino_t, std::string>;

struct Known {
  std::string description;
  std::optional<Identity> identity;
};

std::optional<Identity> identify(std::filesystem::path path) {
  struct stat status {};
  if (stat(path.c_str(), &status) == 0) {
    return S_ISCHR(status.st_mode) ? std::nullopt
                                   : std::optional(Identity{status.st_dev, status.st_ino, ""});
  }
  // Writing to a link that leads nowhere makes its target.
  constexpr int kMostLinks = 40;
  std::error_code error;
  for (int links = 0; links < kMostLinks && std::filesystem::is_symlink(path, error); ++links) {
    path = path.parent_path() / std::filesystem::read_symlink(path, error);
  }
  if (stat(path.has_parent_path() ? path.parent_path().c_str() : ".", &status) != 0) {
    return std::nullopt;  // opening it will fail, and say why
  }
  return Identity{status.st_dev, status.st_ino, path.filename().string()};
}

/// Only a regular file counts: what shares a pipe follows, and overwrites nothing.
Known stream(const char* description, int descriptor) {
  struct stat status {};
  if (fstat(descriptor, &status) != 0 || !S_ISREG(status.st_mode)) {
    return {description, std::nullopt};
  }
  return {description, Identity{status.st_dev, status.st_ino, ""}};
}

Known known(const FileUse& use) {
  return use.path ? Known{use.role + " '" + *use.path + "'", identify(*use.path)} : Known{};
}

void require_new(const Known& output, const std::vector<Known>& others) {
  for (const Known& other : others) {
    if (output.identity && output.identity == other.identity) {
      throw std::invalid_argument(output.description + " is the same file as " + other.description +
                                  "; choose another file for it");
    }
  }
}

}  // namespace

void require_distinct(const std::vector<FileUse>& inputs, const std::vector<FileUse>& outputs) {
  std::vector<Known> taken;
  for (const FileUse& input : inputs) {
    taken.push_back(known(input));
  }
  const Known report = stream("standard output", STDOUT_FILENO);
  const Known errors = stream("standard error", STDERR_FILENO);
  require_new(report, taken);
  require_new(errors, taken);
  taken.insert(taken.end(), {report, errors});
  for (const FileUse& output : outputs) {
    const Known file = known(output);
    require_new(file, taken);
    taken.push_back(file);
  }
}

bool is_among(int descriptor, const std::vector<FileUse>& files) {
  const std::optional<Identity> identity = stream("", descriptor).identity;
  return identity && std::any_of(files.begin(), files.end(), [&](const FileUse& file) {
           return known(file).identity == identity;
         });
}

}  // namespace lcdbus::check
