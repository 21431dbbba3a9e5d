# From a waveform's signals to the model's pins.
target_sources(
  lcdbus_check PRIVATE
  by_name.cpp choice.cpp downstream.cpp habits.cpp i2c_search.cpp i2c_traffic.cpp kinship.cpp
  neighbours.cpp opening.cpp order_search.cpp outward.cpp parallel_search.cpp pin_map.cpp
  pin_names.cpp port_traffic.cpp proposal.cpp reading.cpp recording.cpp replay.cpp sampler.cpp
  search.cpp sense.cpp serial_search.cpp shortlist.cpp sort_stably.cpp spelling.cpp still_rw.cpp
  swap_search.cpp wiring.cpp)

if(LCDBUS_BUILD_TESTS)
  lcdbus_add_test(lcdbus_check_pins_tests LABEL check SOURCES tests/wiring_test.cpp LIBRARIES lcdbus_check)
endif()
