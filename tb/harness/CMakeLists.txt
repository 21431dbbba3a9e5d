# What joins the driver and the model to a simulated peripheral, whichever that is.
add_library(lcdbus_harness STATIC board.cpp clock.cpp driver.cpp quantity.cpp text_core.cpp)
target_link_libraries(lcdbus_harness PUBLIC lcdbus::driver lcdbus::model lcdbus_report fmt::fmt)
set_target_properties(lcdbus_harness PROPERTIES UNITY_BUILD ON)
lcdbus_warnings(lcdbus_harness)
