# The tests of one release, from the folder that is named after it. See README.md.
function(polyzeta_released version)
  set(folder ${CMAKE_CURRENT_SOURCE_DIR}/${version})
  string(REPLACE . _ name released_${version})

  add_test(NAME ${name}_frozen
    COMMAND ${CMAKE_COMMAND} -DFOLDER=${folder} -P ${CMAKE_CURRENT_SOURCE_DIR}/check_frozen.cmake)

  polyzeta_sources(sources ${version}/program)
  add_executable(${name}_program ${sources})
  polyzeta_target(${name}_program)
  target_compile_options(${name}_program PRIVATE -O0)
  target_link_libraries(${name}_program PRIVATE polyzeta::polyzeta polyzeta::enumeration)
  add_test(NAME ${name}_program COMMAND ${name}_program ${folder}/stored ${CMAKE_CURRENT_BINARY_DIR}/${name}_scratch)
  # Whoever builds the other tests gets this one too.
  if(TARGET polyzeta_tests)
    add_dependencies(polyzeta_tests ${name}_program)
  endif()

  file(GLOB transcripts CONFIGURE_DEPENDS ${folder}/transcripts/*.txt)
  foreach(transcript IN LISTS transcripts)
    get_filename_component(topic ${transcript} NAME_WE)
    add_test(NAME ${name}_${topic}
      COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/run_transcript.sh $<TARGET_FILE:polyzeta_cli> ${transcript})
    set_tests_properties(${name}_${topic} PROPERTIES SKIP_RETURN_CODE 77 ENVIRONMENT CMAKE_COMMAND=${CMAKE_COMMAND})
  endforeach()
endfunction()

polyzeta_released(1.0.0)
