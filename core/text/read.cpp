#include "text/read.h"

#include "text/files.h"
#include "text/source/decode.h"
#include "text/typed/typed.h"

namespace perebor {

Instance read(std::string_view bytes, const ReadOptions& options) {
  const std::string text = decode(bytes);
  Source source(text, options);
  std::optional<Instance> file = readFile(source);
  Instance instance = file ? std::move(*file) : readTyped(source);
  instance.warnings = source.takeWarnings();
  return instance;
}

}  // namespace perebor
