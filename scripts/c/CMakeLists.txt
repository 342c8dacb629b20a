cmake_minimum_required(VERSION 3.16)
project(t3op VERSION 1.0.0 LANGUAGES C)

include(GNUInstallDirs)

option(T3OP_FORTRAN "Build the Fortran module and the stand-in for Snowflake" ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

find_package(HDF5 1.10 REQUIRED COMPONENTS C)
find_package(Threads REQUIRED)

# The installed libraries find each other and HDF5 with no LD_LIBRARY_PATH, wherever they are moved.
set(CMAKE_INSTALL_RPATH $ORIGIN)
set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON)
file(RELATIVE_PATH pkgconfig_to_headers
  ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})

# Installs a library with its pkg-config file. `headers` is a directory below that of the headers.
function(install_library name headers requires description)
  set_target_properties(${name} PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION 1)
  configure_file(library.pc.in ${name}.pc @ONLY)
  install(TARGETS ${name})
  install(FILES ${PROJECT_BINARY_DIR}/${name}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endfunction()

# Each has its own directory of modules, so that the stand-in can't hide the real Snowflake.
function(add_fortran_library name requires description)
  set(modules ${PROJECT_BINARY_DIR}/modules/${name})
  add_library(${name} SHARED ${ARGN})
  set_target_properties(${name} PROPERTIES Fortran_MODULE_DIRECTORY ${modules})
  target_include_directories(${name} PUBLIC ${modules})
  target_link_libraries(${name} PUBLIC ${requires})
  # These keep local arrays on the stack, so that threads don't share them.
  target_compile_options(${name} PRIVATE
    $<$<Fortran_COMPILER_ID:GNU>:-frecursive> $<$<Fortran_COMPILER_ID:Intel,IntelLLVM>:-recursive>)
  install_library(${name} /${name} ${requires} ${description})
  install(DIRECTORY ${modules} TYPE INCLUDE)
endfunction()

file(GLOB sources CONFIGURE_DEPENDS src/*.c)
add_library(t3op SHARED ${sources})
set_target_properties(t3op PROPERTIES C_STANDARD 11 C_VISIBILITY_PRESET hidden)
target_include_directories(t3op PUBLIC include)
target_include_directories(t3op SYSTEM PRIVATE ${HDF5_INCLUDE_DIRS})
target_compile_options(t3op PRIVATE $<$<C_COMPILER_ID:GNU,Clang>:-ffp-contract=fast>)
target_link_libraries(t3op PRIVATE ${HDF5_C_LIBRARIES} Threads::Threads m)
install_library(t3op "" "" "Twist-3 evolution with folded tables and folded curves")
install(FILES include/t3op.h TYPE INCLUDE)

if(T3OP_FORTRAN)
  enable_language(Fortran)
  add_fortran_library(t3op-fortran t3op "The Fortran module t3op"
    fortran/c_interface.f90 fortran/t3op.f90)
  add_fortran_library(t3op-snowflake t3op-fortran "A Fortran module SnowFlake on top of t3op"
    fortran/snowflake.f90)
endif()

add_executable(t3op-benchmark EXCLUDE_FROM_ALL benchmark.c)
target_link_libraries(t3op-benchmark PRIVATE t3op m)
