#pragma once

#include <memory>

#include "qbf/bottleneck.h"
#include "qbf/splitter.h"

namespace perebor::qbf {

// Searches take turns, and the first to finish answers. Each is exponentially ahead of the others
// somewhere and none can tell in advance, so each keeps a share of the work.
class Auto final : public Search {
 public:
  explicit Auto(Game game);

  void start(Position position) override;
  std::optional<bool> resume(Monitor& monitor, uint64_t until) override;
  const Assignment& line() const override { return finisher_->line(); }
  // The work of all, and the subproblems of the one that finished.
  Stats stats() const override;

 private:
  enum class Method { Splitter, Expansions, Reasons, CircuitSplitter, Plain };
  struct Runner {
    Method method;
    uint64_t price;            // of a unit of work: its share is in inverse proportion
    uint64_t spent;            // a late starter begins above 0
    Search* search = nullptr;  // until its first turn
    uint64_t work = 0;         // of its search
  };

  Search* startedSearch(Method method);
  uint64_t priceOf(const Runner& runner) const;
  const Game& circuit();

  Game game_;
  // These two keep their tables from one position to the next.
  Splitter splitter_;
  std::optional<Bottleneck> plain_;
  std::optional<Game> circuit_;  // the position, with its exact gates restored
  std::vector<std::unique_ptr<Search>> onCircuits_;
  std::vector<Runner> runners_;
  uint64_t setUp_;  // the work of starting one of those
  Search* finisher_ = &splitter_;
  std::vector<Lit> position_;
};

}  // namespace perebor::qbf
