cmake_minimum_required(VERSION 3.20)
project(perebor CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

option(PEREBOR_TESTS "Build the core's tests, under ASan and UBSan" OFF)
option(PEREBOR_SIMD "Use 128-bit vector instructions in WebAssembly" ON)
option(PEREBOR_QUICK_LINK "Skip the slow optimisation of the linked WebAssembly" OFF)

# One translation unit a folder: Boost and GoogleTest are parsed a few times instead of a hundred,
# by the compiler and by clang-tidy. File-local names must therefore be unique within a folder.
set(CMAKE_UNITY_BUILD ON CACHE BOOL "")
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

# Emscripten breaks on the system's whole include folder, so only Boost's part of it is linked in.
find_path(BOOST_PARENT boost/multiprecision/cpp_int.hpp
  HINTS ENV BOOST_ROOT PATH_SUFFIXES include
  PATHS /usr /usr/local /opt/homebrew /opt/local NO_CMAKE_FIND_ROOT_PATH REQUIRED)
file(MAKE_DIRECTORY ${CMAKE_BINARY_DIR}/include)
file(CREATE_LINK ${BOOST_PARENT}/boost ${CMAKE_BINARY_DIR}/include/boost SYMBOLIC)
include_directories(SYSTEM ${CMAKE_BINARY_DIR}/include)
include_directories(core)

# Without fused multiply-adds, a heuristic makes the same choices on every machine.
add_compile_options(-Wall -Wextra -ffp-contract=off)
if(EMSCRIPTEN)
  set(exceptions -fwasm-exceptions)
  if(EMSCRIPTEN_VERSION VERSION_GREATER_EQUAL 4)
    # The oldest browsers lack the newer instructions, which a later version may choose by default.
    list(APPEND exceptions -sWASM_LEGACY_EXCEPTIONS)
  endif()
  add_compile_options(${exceptions})
  # WebKit cannot interpret a function with a vector instruction, so its first call waits for the
  # compiler, which may be busy for seconds. Only the kernel may have any, and each
  # worker calls it once at its start.
  if(PEREBOR_SIMD)
    set_source_files_properties(core/formula/kernel.cpp PROPERTIES
      COMPILE_OPTIONS "-msimd128;-fno-vectorize;-fno-slp-vectorize" SKIP_UNITY_BUILD_INCLUSION ON)
  endif()
endif()
if(PEREBOR_TESTS)
  # At -O1, g++ takes four times as long over instrumented code.
  add_compile_options(-Og -g1 -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
else()
  add_compile_options(-O3 -DNDEBUG)
endif()

# Every folder of core/ is a library, and `core` is all of them.
add_library(core INTERFACE)
# The download has a size budget, which the search loops have first claim on.
set(cold_folders "^(text|families|query|models|counting$|counting/diagram|formula/sums|shrinkage/by_hand|ppsz/exercises)")
set(for_size -Oz $<$<NOT:$<BOOL:${PEREBOR_QUICK_LINK}>>:-flto>)
file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_SOURCE_DIR}/core core/*.cpp)
foreach(source ${core_sources})
  get_filename_component(folder ${source} DIRECTORY)
  string(REPLACE "/" "_" name core_${folder})
  if(NOT TARGET ${name})
    add_library(${name} OBJECT EXCLUDE_FROM_ALL)
    target_sources(core INTERFACE $<TARGET_OBJECTS:${name}>)
    if(EMSCRIPTEN AND folder MATCHES ${cold_folders})
      target_compile_options(${name} PRIVATE ${for_size})
    endif()
  endif()
  target_sources(${name} PRIVATE core/${source})
endforeach()

if(EMSCRIPTEN)
  add_executable(perebor_wasm wasm/bindings/bindings.cpp)
  target_link_libraries(perebor_wasm core)
  target_compile_options(perebor_wasm PRIVATE ${for_size})
  set(helpers ${CMAKE_SOURCE_DIR}/wasm/bindings/helpers.js)
  set_target_properties(perebor_wasm PROPERTIES
    OUTPUT_NAME core SUFFIX .mjs LINK_DEPENDS ${helpers})
  # Emscripten's own idea of the oldest browsers moves with its version. It writes 16.4 as 160400.
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS web/gate/browsers.json)
  file(READ web/gate/browsers.json browsers)
  foreach(browser chrome firefox safari)
    string(JSON ${browser} GET "${browsers}" ${browser})
  endforeach()
  string(REGEX MATCH "^([0-9]+)\\.([0-9]+)" safari "${safari}.0")
  math(EXPR safari "${CMAKE_MATCH_1} * 10000 + ${CMAKE_MATCH_2} * 100")
  target_link_options(perebor_wasm PRIVATE
    -sMIN_CHROME_VERSION=${chrome} -sMIN_FIREFOX_VERSION=${firefox} -sMIN_SAFARI_VERSION=${safari}
    $<IF:$<BOOL:${PEREBOR_QUICK_LINK}>,-O1,-O3> ${exceptions} -lembind --pre-js=${helpers}
    -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker -sWASM_BIGINT -sASSERTIONS=0
    -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=1GB -sTOTAL_STACK=8MB -sINITIAL_MEMORY=16MB
    # V8 optimises a function only between calls. Binaryen would inline a hot function into its one
    # caller, whose single long call then stays unoptimised.
    -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=100
    -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0
    -sINCOMING_MODULE_JS_API=instantiateWasm,locateFile,wasmBinary)
  add_custom_command(TARGET perebor_wasm POST_BUILD
    COMMAND ${CMAKE_COMMAND} -P ${CMAKE_SOURCE_DIR}/scripts/pack-core.cmake)
  return()
endif()

if(PEREBOR_TESTS)
  # Every folder of tests/core/ is a program: test_formula, test_text, ….
  find_package(GTest REQUIRED)
  find_package(nlohmann_json REQUIRED)
  enable_testing()
  # From an archive, each program takes only the folders that it uses.
  add_library(core_archive STATIC)
  target_link_libraries(core_archive PRIVATE core)
  file(GLOB test_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_SOURCE_DIR}/tests/core
    tests/core/*/*.cpp)
  foreach(source ${test_sources})
    get_filename_component(folder ${source} DIRECTORY)
    if(NOT TARGET test_${folder})
      add_executable(test_${folder})
      target_link_libraries(test_${folder} core_archive GTest::gtest_main)
      target_include_directories(test_${folder} PRIVATE tests/core)
      # Tests compile several times faster unoptimised.
      target_compile_options(test_${folder} PRIVATE -O0)
      add_test(NAME ${folder} COMMAND test_${folder} WORKING_DIRECTORY ${CMAKE_SOURCE_DIR})
    endif()
    target_sources(test_${folder} PRIVATE tests/core/${source})
  endforeach()
  target_link_libraries(test_query nlohmann_json::nlohmann_json)
endif()

# Native programs for scripts/bench, one a file.
file(GLOB bench_sources CONFIGURE_DEPENDS tests/bench/*.cpp)
foreach(source ${bench_sources})
  get_filename_component(name ${source} NAME_WE)
  add_executable(bench_${name} EXCLUDE_FROM_ALL ${source})
endforeach()
target_link_libraries(bench_query core)
