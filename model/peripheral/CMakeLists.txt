# The fast model of the RTL. It is part of lcdbus::model, but compiled apart, because it alone may
# see the register header: the golden model shares nothing with the driver.
add_library(lcdbus_model_peripheral OBJECT board.cpp peripheral.cpp)
target_include_directories(lcdbus_model_peripheral PRIVATE ../include ${PROJECT_SOURCE_DIR}/sw/include)
target_compile_features(lcdbus_model_peripheral PRIVATE cxx_std_17)
set_target_properties(lcdbus_model_peripheral PROPERTIES POSITION_INDEPENDENT_CODE ON
                                                         EXCLUDE_FROM_ALL ON UNITY_BUILD ON)
lcdbus_warnings(lcdbus_model_peripheral)
target_sources(lcdbus_model PRIVATE $<TARGET_OBJECTS:lcdbus_model_peripheral>)
