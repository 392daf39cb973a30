#include "sat/lists.h"

namespace perebor::sat {

Lists<uint32_t> occurrencesOf(const Clauses& clauses, uint32_t variables) {
  Lists<uint32_t> lists;
  lists.starts.resize(2 * size_t{variables} + 1);
  for (const Clause clause : clauses) {
    for (const Lit lit : clause) ++lists.starts[lit.code()];
  }
  for (size_t i = 1; i < lists.starts.size(); ++i) lists.starts[i] += lists.starts[i - 1];
  lists.items.resize(clauses.literalCount());
  for (auto index = static_cast<uint32_t>(clauses.size()); index-- > 0;) {
    for (const Lit lit : clauses[index]) lists.items[--lists.starts[lit.code()]] = index;
  }
  return lists;
}

Lists<uint32_t> partnersOf(const Clauses& clauses, uint32_t variables) {
  const Lists<uint32_t> occurrences = occurrencesOf(clauses, variables);
  Lists<uint32_t> partners;
  for (uint32_t code = 0; code < 2 * variables; ++code) {
    for (const uint32_t index : occurrences[code]) {
      const Clause clause = clauses[index];
      if (clause.size() == 2) partners.items.push_back(clause[0].code() ^ clause[1].code() ^ code);
    }
    partners.endList();
  }
  return partners;
}

}  // namespace perebor::sat
