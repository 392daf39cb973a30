#include "query/answer.h"

#include <new>
#include <stdexcept>

namespace perebor {
namespace {

Value failure(const Error& error) {
  constexpr const char* kKinds[] = {"input", "usage", "limit", "internal"};
  return Value::object({{"error", Value::object({{"kind", kKinds[static_cast<int>(error.fault())]},
                                                 {"message", error.what()},
                                                 {"diagnostics", toValue(error.diagnostics())}})}});
}

const Query& queryNamed(std::string_view name) {
  std::string known;
  for (const auto area : {textQueries(), familyQueries(), countingQueries(), shrinkageQueries(),
                          ppszQueries(), qbfQueries(), exerciseQueries()}) {
    for (const Query& query : area) {
      if (query.name == name) return query;
      known += known.empty() ? "" : ", ";
      known += query.name;
    }
  }
  throw Error(Fault::Usage,
              "There is no function " + std::string(name) + ". There are " + known + ".");
}

}  // namespace

Value answer(std::string_view query, Request& request) {
  constexpr const char* kNoMemory = "The run needs more than the memory limit of 1 GB.";
  try {
    Value result = queryNamed(query).run(request);
    result.set("warnings", toValue(request.warnings()));
    return result;
  } catch (const Error& error) {
    return failure(error);
  } catch (const std::bad_alloc&) {
    return failure(Error(Fault::Limit, kNoMemory));
  } catch (const std::length_error&) {
    return failure(Error(Fault::Limit, kNoMemory));
  }
}

}  // namespace perebor
