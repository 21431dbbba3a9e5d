# Random traffic with its expected result.
add_library(lcdbus_regress STATIC grid.cpp traffic.cpp)
target_link_libraries(lcdbus_regress PUBLIC lcdbus_cores)
set_target_properties(lcdbus_regress PROPERTIES UNITY_BUILD ON)
lcdbus_warnings(lcdbus_regress)
