// What the TLM model has and the RTL has not: its socket, and its refusal of bad parameters.
#include <stdexcept>

#include "cases.hpp"

namespace lcdbus::tb::test {
namespace {

void check_socket(Twins& twins) {
  std::uint32_t data[2] = {};
  tlm::tlm_generic_payload payload;
  const auto access = [&](tlm::tlm_command command, std::uint64_t address, unsigned length) {
    payload.set_command(command);
    payload.set_address(address);
    payload.set_data_ptr(reinterpret_cast<unsigned char*>(data));
    payload.set_data_length(length);
    payload.set_streaming_width(length);
    sc_core::sc_time delay;
    twins.cpu.socket->b_transport(payload, delay);
    sc_core::wait(delay);
    return payload.get_response_status();
  };
  expect(access(tlm::TLM_READ_COMMAND, 64, 4) == tlm::TLM_ADDRESS_ERROR_RESPONSE,
         "no such address");
  expect(access(tlm::TLM_READ_COMMAND, 2, 4) == tlm::TLM_BURST_ERROR_RESPONSE, "unaligned word");
  expect(access(tlm::TLM_READ_COMMAND, 3, 1) == tlm::TLM_OK_RESPONSE && data[0] == 'L',
         "byte read");
  expect(access(tlm::TLM_WRITE_COMMAND, LCDBUS__QUEUE_offset, 1) == tlm::TLM_OK_RESPONSE &&
             (twins.read(LCDBUS__STATUS_offset) & LCDBUS__STATUS__REFUSED_bm) != 0,
         "a byte write is refused");
  expect(access(tlm::TLM_READ_COMMAND, 0, 8) == tlm::TLM_BURST_ERROR_RESPONSE, "burst");
  expect(twins.cpu.socket->transport_dbg(payload) == 8 && data[0] == 0x4C434442 && data[1] == 0x101,
         "debug read");

  const auto bus = twins.cpu.bus();
  bus.write(LCDBUS__QUEUE_offset, detail::entry(LCDBUS__QUEUE__KIND__WAIT, 0, 10'000));
  int reads = 1;
  while ((bus.read(LCDBUS__STATUS_offset) & LCDBUS__STATUS__IDLE_bm) == 0) {
    ++reads;
  }
  expect(reads >= 10 && reads < 20, "polling through 10 ms takes a read a millisecond");
  twins.cpu.sync();
}

void check_bad_parameters() {
  const auto refused = [](const systemc::Parameters& parameters, const char* panel,
                          const std::string& cause) {
    try {
      model::Board board(systemc::panel_named(panel), model::Link::Parallel8);
      const model::Peripheral peripheral(parameters, board);
      expect(false, "refuses " + cause);
    } catch (const std::invalid_argument& error) {
      expect(std::string(error.what()).find(cause) != std::string::npos, "names " + cause);
    }
  };
  refused({0}, "nhd-0216bz", "clk_hz");
  refused({1'000'000, true, true, true, true, 3}, "nhd-0216bz", "fifo_depth");
  refused({1'000'000, false, false, false, false}, "nhd-0216bz", "one link");
  refused({}, "nhd-0216s3z", "no parallel8 link");
  refused({}, "nhd", "choose from nhd-0216bz");
}

}  // namespace

void plan_interface(Cases& cases) {
  cases.add(kBuilds[0], all_pairs()[0], 50_MHz, "socket", [](Twins& twins) {
    check_socket(twins);
    check_bad_parameters();
  });
}

}  // namespace lcdbus::tb::test
