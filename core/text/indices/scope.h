#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formula/instance.h"
#include "text/indices/expression.h"
#include "text/source/name_table.h"

namespace perebor {

// The parameters and indices that a place in the text can use.
class Scope {
 public:
  explicit Scope(Source& source) : source_(source) {}

  Source& source() const { return source_; }
  bool empty() const { return parameters.empty() && indices_.empty(); }
  std::optional<Expression> find(std::string_view name, Span span) const;
  bool knows(std::string_view name) const { return find(name, {}).has_value(); }
  // Whether a range so far, open or closed, has had this index.
  bool hadIndex(std::string_view name) const { return everyIndex_.find(name).has_value(); }
  bool hadIndices() const { return everyIndex_.size() > 0; }

  uint32_t depth() const { return static_cast<uint32_t>(indices_.size()); }
  // Gives the index's slot.
  uint32_t open(const std::string& name, Span span);
  void expectUse(std::string_view name);
  // Ends the innermost index. False if a use of it was expected, and none came.
  bool close();

  [[noreturn]] void rejectUnknown(std::string_view name, Span span) const;

  std::vector<Parameter> parameters;

 private:
  Source& source_;
  std::vector<std::string> indices_;
  mutable uint32_t awaited_ = 0;  // a bit for each slot
  NameTable everyIndex_;
};

}  // namespace perebor
