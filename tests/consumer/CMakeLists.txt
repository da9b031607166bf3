# A user's project. It takes polyzeta from an installation, or from a git repository if POLYZETA_GIT_URL is set.
cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES CXX)

# Like many mathematical projects, it has a target for GMP of its own, and none for the C++ classes.
find_library(own_gmp gmp REQUIRED)
add_library(GMP::gmp UNKNOWN IMPORTED)
set_target_properties(GMP::gmp PROPERTIES IMPORTED_LOCATION ${own_gmp})

if(POLYZETA_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(polyzeta GIT_REPOSITORY ${POLYZETA_GIT_URL} GIT_TAG ${POLYZETA_GIT_TAG})
  FetchContent_MakeAvailable(polyzeta)
  # A flag such as -ffast-math does its harm only in optimised code. To optimise all would take much longer.
  foreach(source IN ITEMS numeric/detail/half_pipeline.cpp solver/detail/kernels.cpp)
    set(source ${polyzeta_SOURCE_DIR}/lib/polyzeta/${source})
    if(NOT EXISTS ${source})
      message(FATAL_ERROR "${source} has moved")
    endif()
    set_source_files_properties(${source} TARGET_DIRECTORY polyzeta PROPERTIES
      COMPILE_OPTIONS -O2 SKIP_PRECOMPILE_HEADERS ON)
  endforeach()
  # This saves a third of the build. Nearly every file above the core gets these through the core's headers anyway.
  foreach(target IN ITEMS polyzeta_solver polyzeta_engine polyzeta_front polyzeta_enumeration)
    target_precompile_headers(${target} PRIVATE
      <algorithm> <functional> <memory> <optional> <span> <stop_token> <string> <vector> <gmpxx.h>)
  endforeach()
else()
  find_package(polyzeta 1.0 REQUIRED)
endif()
find_package(Threads REQUIRED)

enable_testing()
foreach(program IN ITEMS main_job digits counting threads)
  add_executable(${program} ${program}.cpp)
  add_test(NAME ${program} COMMAND ${program})
endforeach()
target_link_libraries(main_job PRIVATE polyzeta::polyzeta)
target_link_libraries(digits PRIVATE polyzeta::polyzeta)
target_link_libraries(counting PRIVATE polyzeta::enumeration)
target_link_libraries(threads PRIVATE polyzeta::polyzeta Threads::Threads)
