# Each package is tried as its users would try it, in a temporary folder outside the checkout.
function(lcdbus_package_test name)
  add_test(NAME Package.${name} COMMAND ${ARGN})
  set(environment
      CMAKE_GENERATOR=${CMAKE_GENERATOR} CC=${CMAKE_C_COMPILER} CXX=${CMAKE_CXX_COMPILER}
      LCDBUS_BUILD=${PROJECT_BINARY_DIR} LCDBUS_VERSION=${PROJECT_VERSION} PYTHONDONTWRITEBYTECODE=1)
  set_tests_properties(
    Package.${name} PROPERTIES LABELS package SKIP_RETURN_CODE 77 ENVIRONMENT "${environment}"
    ENVIRONMENT_MODIFICATION "PATH=path_list_prepend:${LCDBUS_VENV}/bin;CMAKE_COMMAND=set:${CMAKE_COMMAND}")
endfunction()

set(here ${CMAKE_CURRENT_SOURCE_DIR})
lcdbus_package_test(InstallGivesTheCommandAndEveryFile ${here}/cmake.sh install)
lcdbus_package_test(FindPackageServesCAndCpp ${here}/cmake.sh find)
lcdbus_package_test(FetchContentServesCAndCpp ${here}/cmake.sh fetch)
lcdbus_package_test(BareRv32iGetsTheDriverAlone ${here}/cmake.sh cross)
lcdbus_package_test(TheCommandBuildsWithoutVerilator ${here}/cmake.sh without-verilator)
# It compiles the command a second time, which shows a user who has Verilator nothing new.
set_tests_properties(Package.TheCommandBuildsWithoutVerilator PROPERTIES LABELS "package;gate")
lcdbus_package_test(FuseSocListsEveryRtlFile ${here}/fusesoc.sh files)
lcdbus_package_test(FuseSocLints ${here}/fusesoc.sh lint)
lcdbus_package_test(FuseSocSimulates ${here}/fusesoc.sh sim)
lcdbus_package_test(FuseSocSynthesizes ${here}/fusesoc.sh synth)
lcdbus_package_test(LitexSocRunsFirmwareOnEveryLink ${here}/litex/run.sh)
lcdbus_package_test(LitexWrapperNamesWhatIsWrong ${LCDBUS_VENV}/bin/python ${here}/litex/refusals.py)
lcdbus_package_test(LitexBuilderMakesASocWithACpuAndWithNone ${LCDBUS_VENV}/bin/python ${here}/litex/builder.py)
lcdbus_package_test(VendorsFilesAreUpToDate ${LCDBUS_VENV}/bin/python
                    ${PROJECT_SOURCE_DIR}/scripts/vendors/generate.py --check)
lcdbus_package_test(VendorsFilesAgreeWithTheRtl ${LCDBUS_VENV}/bin/python ${here}/vendors.py)
lcdbus_package_test(SvdAndIpXactReadBackAsTheDescription ${LCDBUS_VENV}/bin/python ${here}/read_back.py)

# Never built: it tells clang-tidy how to read the consumers.
add_library(lcdbus_consumers OBJECT EXCLUDE_FROM_ALL consumer/driver.c consumer/firmware.c
                                    consumer/firmware.cpp consumer/model.cpp litex/firmware.c)
target_link_libraries(lcdbus_consumers PRIVATE lcdbus::driver lcdbus::model)
target_compile_definitions(lcdbus_consumers PRIVATE LCD_BASE=0 LCD_INTERRUPT=0 COG_BASE=0 BRIDGE_BASE=0)
