# From a replay to its likely cause: one small file for each kind.
target_sources(
  lcdbus_check PRIVATE
  advice.cpp bit_order.cpp bus_width.cpp dark_backlight.cpp detective.cpp early_address_read.cpp
  examine.cpp fast_bench.cpp geometry.cpp glitch.cpp ignored_busy_flag.cpp inverted_e.cpp
  late_function_set.cpp line_mode.cpp lost_step.cpp nibble_order.cpp off_glass.cpp scene.cpp
  stuck_pin.cpp swapped_pins.cpp text_encoding.cpp text_in_cgram.cpp unanswered_address.cpp
  unanswered_read.cpp undefined_glyph.cpp undriven_pin.cpp unknown_cells.cpp wake_ups_as_data.cpp
  wrong_baud.cpp wrong_expander.cpp)

if(LCDBUS_BUILD_TESTS)
  lcdbus_add_test(lcdbus_check_diagnosis_tests LABEL check
                  SOURCES tests/causes_test.cpp tests/glitch_test.cpp tests/i2c_test.cpp
                          tests/lost_step_test.cpp tests/screens_test.cpp
                  LIBRARIES lcdbus_check)
  # Under the sanitizers these searches take a quarter of an hour; `make fuzz` runs them there.
  lcdbus_add_test(lcdbus_check_search_tests PLAIN LABEL check
                  SOURCES tests/finding_test.cpp tests/outermost_test.cpp tests/property_test.cpp
                  LIBRARIES lcdbus_check)

  # Compiled here so that it is linted and cannot rot; scripts/fuzz.sh links it with libFuzzer.
  add_library(lcdbus_check_diagnosis_fuzz OBJECT fuzz/fuzz_examine.cpp)
  target_compile_options(lcdbus_check_diagnosis_fuzz PRIVATE -O0)
  target_link_libraries(lcdbus_check_diagnosis_fuzz PRIVATE lcdbus_check)
  lcdbus_warnings(lcdbus_check_diagnosis_fuzz)
endif()
