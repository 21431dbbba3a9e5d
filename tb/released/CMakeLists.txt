# What users wrote against each release, run against today's product. A release's folder is named
# for its commit, and is never changed to make a test pass.
set(release ${CMAKE_CURRENT_SOURCE_DIR}/4876ccd)

function(add_release_test name)
  add_test(NAME Released.${name} COMMAND ${ARGN} ${release} ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
  set_tests_properties(Released.${name} PROPERTIES LABELS released COST 20 ENVIRONMENT
                                                   "CC=${CMAKE_C_COMPILER};CXX=${CMAKE_CXX_COMPILER}")
endfunction()

set(interfaces ${LCDBUS_VENV}/bin/python ${CMAKE_CURRENT_SOURCE_DIR}/interfaces.py)
add_release_test(TopsKeepTheirPortsAndParameters ${interfaces} ports)
add_release_test(CommandsAndScriptsKeepTheirResults ${interfaces} commands)
add_release_test(PathsAndMakeTargetsExist ${interfaces} paths)
add_release_test(FirmwareRunsOnAVirtualPlatform ${CMAKE_CURRENT_SOURCE_DIR}/programs.sh platform)
add_release_test(ADpiBenchBuildsAsTheManualSaid ${CMAKE_CURRENT_SOURCE_DIR}/programs.sh dpi)

add_library(lcdbus_tb_released_driver OBJECT ${release}/registers.c)
target_sources(lcdbus_tb_system_tests PRIVATE registers_test.cpp $<TARGET_OBJECTS:lcdbus_tb_released_driver>)

# Never built: it tells clang-tidy how to read the programs.
add_library(lcdbus_tb_released OBJECT EXCLUDE_FROM_ALL ${release}/firmware.c ${release}/firmware.cpp
                                      ${release}/platform.cpp ${release}/tiny_bench.cpp)
target_link_libraries(lcdbus_tb_released PRIVATE lcdbus_tb_systemc_headers lcdbus_tb_verilated_benches)
