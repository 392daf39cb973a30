#include "text/read.h"

namespace perebor {

Instance read(std::string_view /*bytes*/) { throw Error(Fault::Input, "No format is read yet."); }

}  // namespace perebor
