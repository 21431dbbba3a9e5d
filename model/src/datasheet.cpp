#include "datasheet.hpp"

#include <array>
#include <cstdint>

#include "names.hpp"

namespace lcdbus::model {
namespace {

using namespace std::chrono_literals;

// Rows are in the order of Chip, less those that a table lacks, and corners in the order of Corner.
// clang-format off
constexpr std::array<ParallelTiming, 5> kParallel{{
    // E cycle          E high, write    E high, read     RS setup, 8-bit RS setup, 4-bit
    // RS hold          data setup       data hold        read delay      read hold
    {{500ns, "tC"},     {230ns, "tPW"},  {230ns, "tW"},   {40ns, "tSP1"}, {40ns, "tSP1"},  // SPLC780D
     {10ns, "tHD1"},    {80ns, "tSP2"},  {10ns, "tHD2"},  {120ns, "tD"},  {5ns, "tHD2"}},
    {{1200ns, "TC"},    {460ns, "TPW"},  {480ns, "TPW"},  {0ns, "TAS"},   {0ns, "TAS"},    // ST7066U
     {10ns, "TAH"},     {80ns, "TDSW"},  {10ns, "TH"},    {320ns, "TDDR"}, {10ns, "TH"}},
    {{500ns, "tCYCE"},  {300ns, "tWHE"}, {300ns, "tWHE"}, {60ns, "tAS"},  {100ns, "tAS"},  // NT7605
     {10ns, "tAH"},     {100ns, "tDS"},  {10ns, "tDHW"},  {190ns, "tRD"}, {20ns, "tDHR"}},
    {{500ns, "tcycE"},  {230ns, "PWEH"}, {230ns, "PWEH"}, {40ns, "tAS"},  {40ns, "tAS"},   // HD44780U
     {10ns, "tAH"},     {80ns, "tDSW"},  {10ns, "tH"},    {160ns, "tDDR"}, {5ns, "tDHR"}},
    // Any: the ST7066U's E, the NT7605's tAS and tDHR, and the rest from the HD44780U at 2.7 V.
    {{1200ns, "TC"},    {460ns, "TPW"},  {480ns, "TPW"},  {100ns, "tAS"}, {100ns, "tAS"},
     {20ns, "tAH"},     {195ns, "tDSW"}, {10ns, "tH"},    {360ns, "tDDR"}, {20ns, "tDHR"}},
}};

constexpr std::array<std::array<ExecutionTiming, 3>, 6> kExecution{{
    // fast                typical             slow
    {{{29us,    1180us}, {38us,    1520us}, {100us,   4100us}}},  // SPLC780D
    {{{28600ns, 1170us}, {37us,    1520us}, {53us,    2160us}}},  // ST7066U
    {{{30900ns, 1270us}, {40us,    1640us}, {57us,    2330us}}},  // NT7605
    {{{28600ns, 1170us}, {37us,    1520us}, {53us,    2160us}}},  // HD44780U
    {{{9100ns,  373us},  {26300ns, 1080us}, {28600ns, 1170us}}},  // ST7032
    {{{30900ns, 1270us}, {40us,    1640us}, {100us,   4100us}}},  // any
}};

//                                         SPLC780D ST7066U NT7605 HD44780U ST7032 PIC    any
constexpr std::array<Time, 7> kPowerOnWait{15ms,    40ms,   15ms,  15ms,    40ms,  100ms, 40ms};
// clang-format on

constexpr std::array<std::int64_t, 3> kOscillatorKilohertz{350, 270, 190};

Time oscillator_clocks(std::int64_t clocks, Corner corner) {
  return Time{1ms} * clocks / entry_for(kOscillatorKilohertz, corner);
}

}  // namespace

const ParallelTiming& parallel_timing(Chip chip) {
  return chip == Chip::Any ? kParallel.back() : entry_for(kParallel, chip);
}

ExecutionTiming execution_timing(Chip chip, Corner corner) {
  return entry_for(chip == Chip::Any ? kExecution.back() : entry_for(kExecution, chip), corner);
}

Time power_on_wait(Chip chip) { return entry_for(kPowerOnWait, chip); }

Time address_update_delay(Corner corner) { return oscillator_clocks(3, corner) / 2; }

Time blink_phase(Corner corner) { return oscillator_clocks(102'400, corner); }

}  // namespace lcdbus::model
