# The driver. It needs <stdint.h> and <stddef.h> and nothing else.
add_library(lcdbus_driver INTERFACE)
add_library(lcdbus::driver ALIAS lcdbus_driver)
target_include_directories(lcdbus_driver INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                                                   $<INSTALL_INTERFACE:include>)
target_compile_features(lcdbus_driver INTERFACE cxx_std_17)
set_target_properties(lcdbus_driver PROPERTIES EXPORT_NAME driver)

if(LCDBUS_BUILD_TESTS)
  add_subdirectory(tests)
endif()
