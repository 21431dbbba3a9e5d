// sigrok session files: a zip archive of a description and of raw samples in numbered chunks.
#include <zip.h>

#include <algorithm>
#include <cstring>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "check/waveform/readers.hpp"
#include "check/waveform/text.hpp"
#include "check/waveform/timebase.hpp"

namespace lcdbus::check::waveform {
namespace {

struct ZipCloser {
  void operator()(zip_t* archive) const { zip_discard(archive); }
  void operator()(zip_file_t* member) const { zip_fclose(member); }
};

/// The first index from `at` on whose byte differs from the one a sample before it, or the size.
std::size_t next_difference(std::string_view bytes, std::size_t at, std::size_t unit) {
  constexpr std::size_t kStride = 16;
  while (at + kStride <= bytes.size() && std::memcmp(&bytes[at], &bytes[at - unit], kStride) == 0) {
    at += kStride;
  }
  while (at < bytes.size() && bytes[at] == bytes[at - unit]) {
    ++at;
  }
  return at;
}

class Sigrok final : public Waveform {
 public:
  explicit Sigrok(const std::filesystem::path& path) : path_(path) {
    int code = 0;
    archive_.reset(zip_open(path.c_str(), ZIP_RDONLY, &code));
    if (!archive_) {
      zip_error_t error;
      zip_error_init_with_code(&error, code);
      const std::string cause = zip_error_strerror(&error);
      zip_error_fini(&error);
      fail(path_, "zip index", "the archive is cut off or damaged (" + cause + ")");
    }
    read_metadata();
    list_chunks();
  }

  model::Time read(const Listener& listener) override {
    std::string bytes;  // the last sample that was handled, then those that were not
    std::uint64_t done = 0;
    std::int64_t next = 0;  // the number of the first sample that was not
    for (const auto& [number, chunk] : chunks_) {
      unpack(chunk, [&](std::string_view piece) {
        bytes += piece;
        if (next == 0 && bytes.size() >= unit_) {
          deliver(listener, next++, bytes.data(), nullptr);
        }
        next += deliver_changes(listener, next, bytes);
        done += piece.size();
        if (listener.progress) {
          listener.progress(static_cast<double>(done) / static_cast<double>(unpacked_));
        }
      });
    }
    cut_off_ = unpacked_ % unit_ != 0;
    if (cut_off_) {
      warnings_.push_back("the capture is cut off in sample " + std::to_string(next) +
                          "; it is read up to there");
    }
    return time_of(next);
  }

 private:
  void read_metadata() {
    zip_stat_t member;
    if (zip_stat(archive_.get(), "metadata", 0, &member) != 0) {
      fail(path_, "", "this zip archive is not a sigrok session; export the capture as CSV or VCD");
    }
    if (member.size > kMiB) {
      fail(path_, "metadata", "it unpacks to more than the limit of 1 MiB");
    }
    std::string text;
    unpack(member, [&](std::string_view piece) { text += piece; });
    std::map<int, std::string> probes;
    std::string section;
    for (std::string_view rest = text; !rest.empty();) {
      std::string_view line = trim(take_until(rest, '\n'));
      if (starts_with(line, "[")) {
        section = line;
      } else if (section == "[device 1]") {
        const std::string_view key = trim(take_until(line, '='));
        set(key, trim(line), probes);
      } else if (section == "[device 2]" && warnings_.empty()) {
        warnings_.emplace_back("the session holds several devices; only the first is read");
      }
    }
    if (probes.empty() || stem_.empty()) {
      fail(path_, "metadata", "the session has no logic channel");
    }
    if (!clock_ || unit_ == 0) {
      fail(path_, "metadata", clock_ ? "it has no unitsize" : "it has no samplerate");
    }
    resolution_ = clock_->period();
    for (const auto& [number, name] : probes) {
      if (number < 1 || static_cast<std::size_t>(number) > unit_ * 8) {
        fail(path_, "metadata", "probe" + std::to_string(number) + " is not within the unitsize");
      }
      signals_.push_back({"", name, bits_.size()});
      bits_.push_back(static_cast<std::size_t>(number - 1));
    }
  }

  void set(std::string_view key, std::string_view value, std::map<int, std::string>& probes) {
    if (key == "capturefile") {
      stem_ = value;
    } else if (key == "samplerate") {
      clock_ = SampleClock::parse(value);
      if (!clock_) {
        fail(path_, "metadata", excerpt(value) + " is not a sample rate");
      }
    } else if (key == "unitsize") {
      unit_ = static_cast<std::size_t>(parse_int(value).value_or(0));
      if (unit_ < 1 || unit_ > kMaxChannels / 8) {
        fail(path_, "metadata", "the unitsize " + excerpt(value) + " is not from 1 to 64");
      }
    } else if (starts_with(key, "probe")) {
      if (const std::optional<int> number = parse_int(key.substr(5))) {
        probes[*number] = value;
      }
    }
  }

  /// Version 1 has one member, "logic-1". Version 2 has "logic-1-1", "logic-1-2" and so on.
  void list_chunks() {
    const auto count = static_cast<zip_uint64_t>(zip_get_num_entries(archive_.get(), 0));
    for (zip_uint64_t index = 0; index < count; ++index) {
      zip_stat_t member;
      if (zip_stat_index(archive_.get(), index, 0, &member) != 0) {
        fail(path_, "zip index", zip_strerror(archive_.get()));
      }
      const std::string_view name = member.name;
      const std::optional<int> number =
          starts_with(name, stem_ + "-") ? parse_int(name.substr(stem_.size() + 1)) : std::nullopt;
      if (!number && name != stem_) {
        continue;
      }
      if (member.size > kMaxUnpacked - unpacked_) {
        fail(path_, member.name, kPastUnpacked);
      }
      unpacked_ += member.size;
      if (!chunks_.emplace(number.value_or(1), member).second) {
        fail(path_, member.name, "the archive holds this chunk twice");
      }
    }
    for (int number = 1; number <= std::max(1, static_cast<int>(chunks_.size())); ++number) {
      if (chunks_.count(number) == 0) {
        fail(path_, stem_ + "-" + std::to_string(number), "this chunk of samples is missing");
      }
    }
  }

  void unpack(const zip_stat_t& member, const std::function<void(std::string_view)>& take) {
    const std::unique_ptr<zip_file_t, ZipCloser> file(
        zip_fopen_index(archive_.get(), member.index, 0));
    if (!file) {
      fail(path_, member.name, zip_strerror(archive_.get()));
    }
    std::uint64_t done = 0;
    for (;;) {
      const zip_int64_t count = zip_fread(file.get(), piece_.data(), piece_.size());
      if (count < 0) {
        fail(path_, member.name, std::string("it is damaged: ") + zip_file_strerror(file.get()));
      }
      done += static_cast<std::uint64_t>(count);
      if (done > member.size || (count == 0 && done != member.size)) {
        fail(path_, member.name, "it does not unpack to the size that the zip index states");
      }
      if (count == 0) {
        return;
      }
      take({piece_.data(), static_cast<std::size_t>(count)});
    }
  }

  /// Handles every whole sample after the first, keeps the last, and gives their number.
  std::int64_t deliver_changes(const Listener& listener, std::int64_t next, std::string& bytes) {
    const std::size_t samples = bytes.size() / unit_;
    if (samples < 2) {
      return 0;
    }
    const std::string_view whole(bytes.data(), samples * unit_);
    for (std::size_t at = unit_; (at = next_difference(whole, at, unit_)) < whole.size();) {
      const std::size_t sample = at / unit_;
      at = sample * unit_;
      deliver(listener, next + static_cast<std::int64_t>(sample) - 1, &whole[at],
              &whole[at - unit_]);
      at += unit_;
    }
    bytes.erase(0, whole.size() - unit_);
    return static_cast<std::int64_t>(samples) - 1;
  }

  void deliver(const Listener& listener, std::int64_t number, const char* sample,
               const char* before) const {
    for (const std::size_t net : listener.nets) {
      const std::size_t bit = bits_.at(net);
      const auto level = [bit](const char* bytes) {
        return (std::uint64_t{static_cast<unsigned char>(bytes[bit / 8])} >> (bit % 8)) & 1U;
      };
      if (before == nullptr || level(sample) != level(before)) {
        listener.change(time_of(number), net, Value{level(sample)});
      }
    }
  }

  [[nodiscard]] model::Time time_of(std::int64_t sample) const {
    const std::optional<model::Time> time = clock_->time_of(sample);
    if (!time) {
      fail(path_, "sample " + std::to_string(sample), kPastMaxTime);
    }
    return *time;
  }

  std::filesystem::path path_;
  std::unique_ptr<zip_t, ZipCloser> archive_;
  std::optional<SampleClock> clock_;
  std::string stem_;
  std::size_t unit_ = 0;           ///< bytes a sample
  std::vector<std::size_t> bits_;  ///< for each net, its place in a sample
  std::map<int, zip_stat_t> chunks_;
  std::uint64_t unpacked_ = 0;
  std::string piece_ = std::string(kMiB / 4, '\0');
};

}  // namespace

std::unique_ptr<Waveform> open_sigrok(const std::filesystem::path& path) {
  return std::make_unique<Sigrok>(path);
}

}  // namespace lcdbus::check::waveform
