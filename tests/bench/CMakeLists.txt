polyzeta_sources(sources jobs)
add_executable(polyzeta_bench main.cpp ${sources})
polyzeta_target(polyzeta_bench)
target_link_libraries(polyzeta_bench PRIVATE polyzeta_process nlohmann_json::nlohmann_json)
target_compile_definitions(polyzeta_bench PRIVATE POLYZETA_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
add_dependencies(polyzeta_bench polyzeta_cli polyzeta_idle polyzeta_eigen_product)
if(POLYZETA_BUILD_PYTHON)
  target_compile_definitions(polyzeta_bench PRIVATE
    POLYZETA_PYTHON="PYTHONPATH='${PROJECT_BINARY_DIR}/python' '${python}'")
  add_dependencies(polyzeta_bench polyzeta_python)
endif()

# Loads the same shared libraries as the command, and does nothing.
add_executable(polyzeta_idle peers/idle.cpp)
polyzeta_target(polyzeta_idle)
target_link_libraries(polyzeta_idle PRIVATE -Wl,--no-as-needed polyzeta::polyzeta)

# Eigen gets every instruction that this machine has, as the solver's own kernel does at run time.
add_executable(polyzeta_eigen_product peers/eigen_product.cpp)
target_compile_features(polyzeta_eigen_product PRIVATE cxx_std_20)
target_compile_options(polyzeta_eigen_product PRIVATE -march=native -w)
target_link_libraries(polyzeta_eigen_product PRIVATE Eigen3::Eigen)

# So does FFLAS-FFPACK, where it is installed. `./run bench` installs it, with OpenBLAS.
find_package(PkgConfig QUIET)
if(PkgConfig_FOUND)
  pkg_check_modules(FFLAS QUIET IMPORTED_TARGET fflas-ffpack)
endif()
if(FFLAS_FOUND)
  add_executable(polyzeta_fflas_product peers/fflas_product.cpp)
  target_compile_features(polyzeta_fflas_product PRIVATE cxx_std_17)
  target_compile_options(polyzeta_fflas_product PRIVATE -march=native -w)
  target_link_libraries(polyzeta_fflas_product PRIVATE PkgConfig::FFLAS)
  # The linter cannot parse Givaro's headers.
  set_target_properties(polyzeta_fflas_product PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
  add_dependencies(polyzeta_bench polyzeta_fflas_product)
endif()
