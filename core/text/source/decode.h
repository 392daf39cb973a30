#pragma once

#include <string>
#include <string_view>

namespace perebor {

// A file's text as valid UTF-8, without its byte order mark and with its line ends as they are.
// The file is UTF-8, UTF-16 or Windows-1252, or binary AIGER, which gives its ASCII form. Anything
// else is an error that names what it is.
std::string decode(std::string_view bytes);

}  // namespace perebor
