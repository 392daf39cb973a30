// The exercise of winning a QBF.
#include "formula/restriction.h"
#include "qbf/play.h"
#include "query/call/exercise.h"
#include "query/qbf_display.h"

namespace perebor {
namespace {

// The first move takes a side, exists or forall. Each other is 0 or 1, and is right if it still
// wins.
class WinTask final : public Task {
 public:
  WinTask(Request& request, qbf::Game& game) : request_(request), game_(game) {
    match_.residual = game.matrix;
  }

  Mark play(std::string_view move) override {
    const bool fits =
        universal_ ? move == "0" || move == "1" : move == "exists" || move == "forall";
    if (!fits) return {false, why("absent", match_, match_.moves.size())};
    qbf::Match after = tried(move);
    const bool universal = universal_.value_or(move == "forall");
    const bool wins = after.value != universal;
    const char* kind = universal_ ? (wins ? "wins" : "loses") : (wins ? "side" : "wrong-side");
    Value reason = why(kind, after, match_.moves.size());
    if (wins) {
      universal_ = universal;
      match_ = std::move(after);
    }
    return {wins, std::move(reason)};
  }

  bool done() const override { return universal_ && match_.residual.isConstant(); }

  Value position() override {
    const GameDisplay display(request_.instance(), game_);
    Value result = display.position(match_.residual);
    result.set("moves", display.moves(match_.moves));
    result.set("side", universal_ ? Value(*universal_ ? "forall" : "exists") : Value());
    return result;
  }

  std::string modelMove() override {
    if (!universal_) return tried("exists").value ? "exists" : "forall";
    return tried("0").value != *universal_ ? "0" : "1";
  }

  Value hint() override {
    std::vector<Formula> children;
    if (!match_.residual.isConstant()) {
      Rewriter scratch;
      const Var var = game_.store.lowestVariable(match_.residual);
      for (const bool move : {false, true}) {
        children.push_back(restricted(game_.store, match_.residual, Lit(var, move), scratch));
      }
    }
    const GameDisplay display(request_.instance(), game_);
    Value result = why("hint", match_, match_.moves.size());
    result.set("children",
               Value::arrayOf(children, [&](Formula f) { return display.position(f); }));
    return result;
  }

  // The effort is the turns at which one of the values loses.
  Gauge gauge() override {
    int turns = 0;
    for (play(modelMove()); !done(); play(modelMove())) {
      turns += tried("0").value != tried("1").value ? 1 : 0;
    }
    return {turns > 0, turns};
  }

 private:
  // The match after the move and the solver's replies.
  qbf::Match tried(std::string_view move) {
    if (!universal_) return qbf::play(game_, "", move == "forall", request_.monitor());
    std::string path;
    for (const Lit made : match_.moves) path += made.positive() ? '1' : '0';
    return qbf::play(game_, path.append(move), *universal_, request_.monitor());
  }

  Value why(const char* kind, const qbf::Match& match, size_t firstMove) {
    const GameDisplay display(request_.instance(), game_);
    Value result = display.position(match.residual);
    result.set("kind", kind);
    result.set("moves", display.moves(std::span(match.moves).subspan(firstMove)));
    return result;
  }

  Request& request_;
  qbf::Game& game_;
  std::optional<bool> universal_;  // the student's side
  qbf::Match match_;
};

}  // namespace

Value winExerciseQuery(Request& request) {
  constexpr uint32_t kMostVariables = 40;
  if (request.instance().variables > kMostVariables) {
    throw Error(Fault::Limit, "This exercise takes at most 40 variables.");
  }
  qbf::Game game = qbf::gameOf(request.instance());
  return replayExercise(request, [&] { return std::make_unique<WinTask>(request, game); });
}

}  // namespace perebor
