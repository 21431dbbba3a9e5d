# The golden model. It needs the C++ standard library and nothing else.
add_library(lcdbus_model STATIC src/panel.cpp src/time.cpp)
add_library(lcdbus::model ALIAS lcdbus_model)
target_include_directories(lcdbus_model PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                                               $<INSTALL_INTERFACE:include>)
target_compile_features(lcdbus_model PUBLIC cxx_std_17)
set_target_properties(lcdbus_model PROPERTIES EXPORT_NAME model POSITION_INDEPENDENT_CODE ON)
lcdbus_warnings(lcdbus_model)

add_subdirectory(render)
