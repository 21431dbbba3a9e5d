# What `cmake --install` gives. share/lcdbus has the layout of the checkout, so the FuseSoC core and
# the LiteX wrapper find the RTL in either place.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(data_dir ${CMAKE_INSTALL_DATADIR}/lcdbus)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/lcdbus)

set(libraries lcdbus_driver)
install(DIRECTORY sw/include/ DESTINATION include)
if(LCDBUS_BUILD_MODEL)
  list(APPEND libraries lcdbus_model)
  install(DIRECTORY model/include/ DESTINATION include)
  # The user compiles these, against their own SystemC or simulator.
  install(DIRECTORY tb/systemc/include/ DESTINATION include OPTIONAL)
  file(GLOB dpi CONFIGURE_DEPENDS tb/dpi/lcdbus_panel*.sv tb/dpi/*.cpp tb/dpi/*.hpp)
  install(FILES ${dpi} DESTINATION ${data_dir}/tb/dpi)
endif()
if(TARGET lcdbus_host)
  list(APPEND libraries lcdbus_host lcdbus_host_main)
  install(DIRECTORY tb/host/include/ DESTINATION include)
  install(FILES sw/examples/soc.h DESTINATION ${data_dir}/sw/examples)
endif()
install(TARGETS ${libraries} EXPORT lcdbus)

if(LCDBUS_BUILD_TOOLS)
  set(plugins lcdbus_tb_vhpi)
  if(TARGET lcdbus_tb_vpi)
    list(APPEND plugins lcdbus_tb_vpi)
  endif()
  # `make build` builds this one target, and that must be enough to install.
  add_custom_target(lcdbus_installed)
  add_dependencies(lcdbus_installed lcdbus ${libraries} ${plugins})
  install(TARGETS lcdbus)
  # Always lib/, so that the manual's commands hold on every system.
  install(TARGETS ${plugins} DESTINATION lib/lcdbus)
  install(DIRECTORY tb/vhpi tb/vpi tb/panels DESTINATION ${data_dir}/tb
          FILES_MATCHING PATTERN *.sv PATTERN *.vhd PATTERN tests EXCLUDE)
  install(DIRECTORY examples DESTINATION ${data_dir})
endif()

install(DIRECTORY rtl DESTINATION ${data_dir} PATTERN CMakeLists.txt EXCLUDE PATTERN tests EXCLUDE)
file(GLOB cores CONFIGURE_DEPENDS *.core)
install(FILES ${cores} DESTINATION ${data_dir})
install(FILES cmake/rv32i.cmake DESTINATION ${data_dir}/cmake)
install(FILES packaging/lcdbus_litex.py packaging/litex_example.py packaging/lcdbus_wb_bench.v
        DESTINATION ${data_dir}/packaging)

install(DIRECTORY packaging/generated packaging/vivado DESTINATION ${data_dir}/packaging)

install(EXPORT lcdbus NAMESPACE lcdbus:: FILE lcdbusTargets.cmake DESTINATION ${package_dir})
configure_package_config_file(cmake/lcdbusConfig.cmake.in package/lcdbusConfig.cmake
                              INSTALL_DESTINATION ${package_dir} PATH_VARS data_dir)
# A program that was written for one release works with every later one.
write_basic_package_version_file(package/lcdbusConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/package/lcdbusConfig.cmake
              ${PROJECT_BINARY_DIR}/package/lcdbusConfigVersion.cmake DESTINATION ${package_dir})
