# The Python package. In a build tree it is put together in python/polyzeta; a wheel takes only the module from here.
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 CONFIG REQUIRED)

set(package ${PROJECT_BINARY_DIR}/python/polyzeta)
polyzeta_sources(sources native)
pybind11_add_module(polyzeta_python NO_EXTRAS ${sources})
polyzeta_target(polyzeta_python)
set_target_properties(polyzeta_python PROPERTIES OUTPUT_NAME _native LIBRARY_OUTPUT_DIRECTORY $<1:${package}>)
target_compile_definitions(polyzeta_python PRIVATE POLYZETA_VERSION="${PROJECT_VERSION}")
target_link_libraries(polyzeta_python PRIVATE polyzeta::polyzeta polyzeta::enumeration fmt::fmt)
# It only converts, so more optimisation would cost a minute and gain nothing.
target_compile_options(polyzeta_python PRIVATE -O1)
if(NOT APPLE)
  # The loader then has no symbols of the library to look up when the module is imported.
  target_link_options(polyzeta_python PRIVATE LINKER:--exclude-libs,ALL)
endif()

if(SKBUILD)
  set_target_properties(polyzeta_python PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
  install(TARGETS polyzeta_python DESTINATION polyzeta)
  return()
endif()

file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/polyzeta polyzeta/*.py* polyzeta/py.typed)
file(GLOB old_links ${package}/*.py ${package}/*.pyi)
file(REMOVE ${old_links} ${package}/py.typed)
file(MAKE_DIRECTORY ${package})
foreach(name IN LISTS files)
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/polyzeta/${name} ${package}/${name} SYMBOLIC)
endforeach()
