# The SystemC models are headers. Only their example and tests are built here.
find_package(PkgConfig REQUIRED)
pkg_check_modules(SYSTEMC REQUIRED IMPORTED_TARGET systemc)

add_library(lcdbus_tb_systemc_headers INTERFACE)
target_include_directories(lcdbus_tb_systemc_headers INTERFACE include)
target_link_libraries(lcdbus_tb_systemc_headers INTERFACE lcdbus::model lcdbus::driver PkgConfig::SYSTEMC)

lcdbus_verilated_library(lcdbus_tb_verilated_systemc <verilated.h> <systemc>)
lcdbus_verilate(lcdbus_tb_verilated_systemc Vlcdbus_sc lcdbus_wb PARAMETERS CLK_HZ=1000000
                OPTIONS SYSTEMC SOURCES ${LCDBUS_RTL})
target_link_libraries(lcdbus_tb_verilated_systemc PUBLIC PkgConfig::SYSTEMC)

add_executable(lcdbus_pin_bench examples/pin_bench.cpp)
target_link_libraries(lcdbus_pin_bench PRIVATE lcdbus_tb_systemc_headers lcdbus_tb_verilated_systemc)
target_compile_options(lcdbus_pin_bench PRIVATE -O0)
lcdbus_warnings(lcdbus_pin_bench)

# Optimised, because it is also the benchmark.
add_executable(lcdbus_tlm_test tests/benchmark.cpp tests/cases.cpp tests/driver_runs.cpp tests/interface.cpp
                               tests/random_traffic.cpp tests/tlm_test.cpp)
set_target_properties(lcdbus_tlm_test PROPERTIES UNITY_BUILD ON)
target_link_libraries(lcdbus_tlm_test PRIVATE lcdbus_tb_systemc_headers lcdbus_tb_cores)
lcdbus_warnings(lcdbus_tlm_test)

add_test(NAME SystemC.TheDriverRunsOnVerilatedRtlWithEveryPinLevelPanel COMMAND lcdbus_pin_bench)
add_test(NAME SystemC.TheTlmModelMatchesTheRtl COMMAND lcdbus_tlm_test)
add_test(NAME SystemC.TheTlmModelMatchesTheRtlInEveryBuild COMMAND lcdbus_tlm_test --every-build)
set_tests_properties(SystemC.TheDriverRunsOnVerilatedRtlWithEveryPinLevelPanel
                     SystemC.TheTlmModelMatchesTheRtl SystemC.TheTlmModelMatchesTheRtlInEveryBuild
                     PROPERTIES LABELS systemc)
