# Whatever clocks the RTL, or attaches to a simulator.
add_subdirectory(rig)
add_subdirectory(regress)

if(LCDBUS_BUILD_TESTS)
  add_subdirectory(tests)
  add_subdirectory(formal)
  add_subdirectory(systemc)
  add_subdirectory(dpi)
  add_subdirectory(soc)
  add_subdirectory(bench)
endif()
