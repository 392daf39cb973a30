#include "text/read.h"

#include "text/files.h"
#include "text/notations/notations.h"
#include "text/source/decode.h"

namespace perebor {

Instance read(std::string_view bytes, const ReadOptions& options) {
  const std::string text = decode(bytes);
  Source source(text, options);
  std::optional<Instance> file = readFile(source);
  Instance instance = file ? std::move(*file) : readNotations(source);
  instance.warnings = source.takeWarnings();
  return instance;
}

}  // namespace perebor
