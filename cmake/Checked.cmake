# The test programs run under ASan and UBSan, and count the lines that they cover. They link
# instrumented twins of our libraries, so the command itself is built as users get it. The tests' own
# bodies and Verilated code are not instrumented: that would take minutes longer to compile.
option(LCDBUS_SANITIZE "Run the test programs under ASan and UBSan, with line coverage" ON)

if(NOT LCDBUS_SANITIZE)
  add_library(lcdbus_checked INTERFACE)
  function(lcdbus_add_twins)
  endfunction()
  return()
endif()

set(LCDBUS_CHECK_FLAGS -fsanitize=address,undefined -fno-sanitize-recover=all --coverage)

# Linked ahead of the plain libraries, so that its symbols win.
add_library(lcdbus_checked STATIC)
target_link_options(lcdbus_checked INTERFACE ${LCDBUS_CHECK_FLAGS})

# Call it once the libraries have all their sources. Those that the options leave out are skipped.
function(lcdbus_add_twins)
  foreach(library ${ARGN})
    if(NOT TARGET ${library})
      continue()
    endif()
    get_target_property(sources ${library} SOURCES)
    get_target_property(folder ${library} SOURCE_DIR)
    get_target_property(unity ${library} UNITY_BUILD)
    list(FILTER sources EXCLUDE REGEX TARGET_OBJECTS)  # those have twins of their own, or no code
    list(TRANSFORM sources PREPEND ${folder}/ REGEX "^[^/]")
    add_library(${library}_twin OBJECT ${sources})
    target_include_directories(${library}_twin PRIVATE $<TARGET_PROPERTY:${library},INCLUDE_DIRECTORIES>)
    target_compile_definitions(${library}_twin PRIVATE $<TARGET_PROPERTY:${library},COMPILE_DEFINITIONS>)
    target_compile_options(${library}_twin PRIVATE -O0 -w ${LCDBUS_CHECK_FLAGS})
    set_target_properties(${library}_twin PROPERTIES UNITY_BUILD "${unity}" UNITY_BUILD_BATCH_SIZE 0
                                                     EXPORT_COMPILE_COMMANDS OFF)
    target_sources(lcdbus_checked PRIVATE $<TARGET_OBJECTS:${library}_twin>)
  endforeach()
endfunction()
