# From a waveform's signals to the model's pins.
add_library(lcdbus_check_pins STATIC pin_map.cpp pin_names.cpp replay.cpp wiring.cpp)
target_link_libraries(lcdbus_check_pins PUBLIC lcdbus_check_waveform lcdbus::model fmt::fmt)
set_target_properties(lcdbus_check_pins PROPERTIES UNITY_BUILD ON)
lcdbus_warnings(lcdbus_check_pins)

if(LCDBUS_BUILD_TESTS)
  lcdbus_add_test(lcdbus_check_pins_tests LABEL check SOURCES tests/wiring_test.cpp LIBRARIES lcdbus_check_pins)
endif()
