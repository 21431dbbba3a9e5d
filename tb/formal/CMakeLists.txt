# One test for each line of proofs.txt.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS proofs.txt)
file(STRINGS proofs.txt proofs REGEX "^[a-z]")
list(TRANSFORM proofs REPLACE " .*" "")

foreach(proof IN LISTS proofs)
  add_test(NAME Formal.${proof} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/prove.sh ${proof})
  set_tests_properties(Formal.${proof} PROPERTIES LABELS formal RESOURCE_LOCK solver
                                                  ENVIRONMENT WORK=${CMAKE_CURRENT_BINARY_DIR})
endforeach()
