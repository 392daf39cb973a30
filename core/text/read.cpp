#include "text/read.h"

#include "text/circuits/qcir.h"
#include "text/dimacs/dimacs.h"
#include "text/source/decode.h"
#include "text/typed/typed.h"

namespace perebor {

Instance read(std::string_view bytes, const ReadOptions& options) {
  const std::string text = decode(bytes);
  Source source(text, options);
  Instance (*reader)(Source&) = readTyped;
  if (isQcir(text)) {
    reader = readQcir;
  } else if (isDimacs(text)) {
    reader = readDimacs;
  }
  Instance instance = reader(source);
  instance.warnings = source.takeWarnings();
  return instance;
}

}  // namespace perebor
