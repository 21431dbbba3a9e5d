# From a waveform's signals to the model's pins.
add_library(lcdbus_check STATIC pin_map.cpp pin_names.cpp replay.cpp wiring.cpp)
target_link_libraries(lcdbus_check PUBLIC lcdbus_waveform lcdbus::model fmt::fmt)
set_target_properties(lcdbus_check PROPERTIES UNITY_BUILD ON)
lcdbus_warnings(lcdbus_check)

if(LCDBUS_BUILD_TESTS)
  lcdbus_add_test(lcdbus_check_tests LABEL check SOURCES tests/wiring_test.cpp LIBRARIES lcdbus_check)
endif()
