# The driver's behaviour is tested through the RTL and the model, in tb/tests.
lcdbus_add_test(lcdbus_driver_tests LABEL driver SOURCES settings_test.cpp status_test.cpp
                LIBRARIES lcdbus::driver)

add_test(NAME Driver.CrossCompiles COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/cross_compile.sh)
add_test(NAME Driver.FitsItsSizeLimits COMMAND ${PROJECT_SOURCE_DIR}/scripts/size.sh)
add_test(NAME Driver.TheTablesOfLettersAreUnicodes
         COMMAND ${LCDBUS_VENV}/bin/python ${PROJECT_SOURCE_DIR}/scripts/letters.py --check)
set_tests_properties(Driver.CrossCompiles Driver.TheTablesOfLettersAreUnicodes PROPERTIES LABELS driver)
set_tests_properties(Driver.FitsItsSizeLimits PROPERTIES LABELS "driver;gate")

# The host compiler, and with it clang-tidy, sees the cross-compiled sources too.
foreach(source size/least size/everything size/unicode examples/memory)
  string(REPLACE / _ name lcdbus_${source})
  add_library(${name} OBJECT ../${source}.cpp)
  target_link_libraries(${name} PRIVATE lcdbus::driver)
  target_compile_options(${name} PRIVATE -O0 -ffreestanding)
  lcdbus_warnings(${name})
endforeach()
