# Benchmarks. CI holds the exact figures to their baselines, and never times the host.
add_executable(lcdbus_bench main.cpp simulation_speed.cpp wire_time.cpp)
target_link_libraries(lcdbus_bench PRIVATE lcdbus_tb_cores lcdbus_tb_verilated)
set_target_properties(lcdbus_bench PROPERTIES UNITY_BUILD ON)
lcdbus_warnings(lcdbus_bench)

add_test(NAME Bench.NoWireTimeRegresses
         COMMAND lcdbus_bench wire ${CMAKE_CURRENT_SOURCE_DIR}/wire_times.txt)
add_test(NAME Bench.NoCellCountRegresses COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/synth.py --cells-only)
set_tests_properties(Bench.NoWireTimeRegresses PROPERTIES LABELS bench COST 30)
set_tests_properties(Bench.NoCellCountRegresses PROPERTIES LABELS "bench;gate")
