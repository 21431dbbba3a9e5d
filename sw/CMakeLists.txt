# The driver. It needs <stdint.h> and <stddef.h> and nothing else.
# The C++ API is all in headers; the library holds the C API.
add_library(lcdbus_driver STATIC src/lcdbus.cpp)
add_library(lcdbus::driver ALIAS lcdbus_driver)
target_include_directories(lcdbus_driver PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                                                $<INSTALL_INTERFACE:include>)
target_compile_features(lcdbus_driver PUBLIC cxx_std_17)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  target_compile_options(lcdbus_driver PRIVATE -ffreestanding -fno-exceptions -fno-rtti
                                               -ffunction-sections -fdata-sections)
endif()
lcdbus_warnings(lcdbus_driver)
if(LCDBUS_BUILD_TOOLS)
  # Beside the command it is a driver for the host, where its speed does not matter.
  target_compile_options(lcdbus_driver PRIVATE $<$<CONFIG:Release>:-O0>)
endif()
set_target_properties(lcdbus_driver PROPERTIES EXPORT_NAME driver INTERFACE_LCDBUS_DRIVER_OR_HOST driver
                                               COMPATIBLE_INTERFACE_STRING LCDBUS_DRIVER_OR_HOST)

if(LCDBUS_BUILD_TESTS)
  add_subdirectory(tests)
endif()
