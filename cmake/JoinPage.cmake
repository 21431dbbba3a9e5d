# Makes one file of a page: each {{NAME.css}} and {{NAME.js}} becomes that file, from beside it or
# else from the folder BUILT.
# With SYMBOL the result is a C++ source that defines that string.
#
# Usage: cmake -DPAGE=FILE -DOUTPUT=FILE [-DBUILT=FOLDER] [-DSYMBOL=NAME] -P JoinPage.cmake
get_filename_component(folder ${PAGE} DIRECTORY)
file(READ ${PAGE} page)
string(REGEX MATCHALL "{{[a-z_./]+\\.(css|js)}}" places "${page}")
foreach(place ${places})
  string(REGEX REPLACE "[{}]" "" name ${place})
  if(EXISTS ${folder}/${name})
    file(READ ${folder}/${name} text)
  else()
    file(READ ${BUILT}/${name} text)
  endif()
  if(text MATCHES "</script|</style|<!--")
    message(FATAL_ERROR "${name} has ${CMAKE_MATCH_0}, which would end its element")
  endif()
  string(REPLACE ${place} "${text}" page "${page}")
endforeach()
if(SYMBOL)
  set(page "namespace lcdbus::check {\nextern const char* const ${SYMBOL} = R\"page(${page})page\";\n}\n")
endif()
file(WRITE ${OUTPUT} "${page}")
