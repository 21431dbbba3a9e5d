# The panel in each simulator, by the manual's commands, from a prefix outside the checkout.
foreach(simulator Icarus Ghdl Verilator)
  add_test(NAME Simulators.${simulator}RunsPollingCoresAndCatchesBrokenOnes
           COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/simulators.sh ${simulator})
  set_tests_properties(
    Simulators.${simulator}RunsPollingCoresAndCatchesBrokenOnes
    PROPERTIES LABELS benches COST 20
               ENVIRONMENT "LCDBUS_BUILD=${PROJECT_BINARY_DIR};CMAKE_COMMAND=${CMAKE_COMMAND}")
endforeach()
