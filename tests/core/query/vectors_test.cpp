// The files of tests/vectors, through the queries.
#include <filesystem>
#include <fstream>
#include <set>

#include "query/asking.h"
#include "query/samples.h"

namespace perebor {
namespace {

// Places count UTF-16 code units, of which a character of four bytes has two.
size_t byteAt(const std::string& text, const Json& place) {
  size_t at = 0;
  for (int units = place.integer(); units > 0;) {
    const int bytes = std::max(1, std::countl_one(static_cast<unsigned char>(text.at(at))));
    at += bytes;
    units -= bytes == 4 ? 2 : 1;
  }
  return at;
}

// What each fix among the warnings makes of the text.
std::vector<std::string> fixedTexts(const std::string& text, const Json& result) {
  std::vector<std::string> texts;
  for (const Json& warning : result["warnings"].items()) {
    if (!warning.has("fix")) continue;
    const Json fix = warning["fix"];
    texts.push_back(text.substr(0, byteAt(text, fix["from"])) + fix["insert"].text() +
                    text.substr(byteAt(text, fix["to"])));
  }
  return texts;
}

std::string inLowerCase(std::string text) {
  for (char& c : text) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return text;
}

// A vector has a `text`, and any of these:
//   count, denominator  its count, as 7 or 7/5     value    its value as a QBF
//   status              what `solve` says          fixed    the count after the first fix
//   quiet, warning      no warning, or just one    names    a word of the error that refuses it
//   error, line         an input error, on that line
//   doubt               some words of the first warning
void checkVector(const Json& vector) {
  const std::set<std::string> known = {"kind",  "name",  "text",   "count", "denominator",
                                       "value", "fixed", "status", "quiet", "warning",
                                       "names", "error", "line",   "doubt"};
  for (const std::string& key : vector.value().keys()) ASSERT_TRUE(known.contains(key)) << key;
  const std::string text = vector["text"].text();
  const Json result = call(vector.has("value") ? "qbf" : "count", text);
  if (vector.has("names")) {
    const std::string error = inLowerCase(result["error"].written());
    ASSERT_NE(error.find(inLowerCase(vector["names"].text())), std::string::npos) << error;
    return;
  }
  if (vector.has("error")) {
    ASSERT_EQ(result["error"]["kind"], "input");
    ASSERT_EQ(result["error"]["diagnostics"][0]["line"], vector["line"]);
    return;
  }
  if (vector.has("value")) {
    ASSERT_EQ(result["value"], vector["value"]);
  } else {
    const std::string over = vector.has("denominator") ? "/" + vector["denominator"].text() : "";
    ASSERT_EQ(countIn(result), vector["count"].text() + over);
  }
  if (vector.has("status")) {
    ASSERT_EQ(call("solve", text)["status"], vector["status"]);
  }
  if (vector.has("quiet") || vector.has("warning")) {
    ASSERT_EQ(result["warnings"].size(), vector.has("quiet") ? 0U : 1U) << result["warnings"];
  }
  if (vector.has("doubt")) {
    const std::string message = result["warnings"][0]["message"].text();
    ASSERT_NE(message.find(vector["doubt"].text()), std::string::npos) << message;
  }
  if (vector.has("fixed")) {
    ASSERT_EQ(countIn(call("count", fixedTexts(text, result).at(0))), vector["fixed"].text());
  }
}

// Every file is one of texts, but for those that have a test of their own. So a new one needs none.
std::set<std::string> filesOfTexts() {
  std::set<std::string> names;
  for (const auto& entry : std::filesystem::directory_iterator("tests/vectors")) {
    if (entry.path().extension() == ".json") names.insert(entry.path().stem());
  }
  for (const char* name : {"families", "ppsz", "santhanam", "savings"}) names.erase(name);
  return names;
}

TEST(Vectors, OfTexts) {
  ASSERT_TRUE(filesOfTexts().contains("inputs"));
  for (const std::string& name : filesOfTexts()) {
    for (const Json& vector : Json::vectors(name).items()) {
      SCOPED_TRACE(name + ".json has " + vector.written());
      EXPECT_NO_THROW(checkVector(vector));
    }
  }
}

TEST(Vectors, OfSanthanam) {
  for (const Json& vector : Json::vectors("santhanam").items()) {
    const Json result = call("count", vector["formula"].text(), {{"algorithm", "santhanam"}});
    EXPECT_EQ(countIn(result), vector["count"].text()) << vector;
    EXPECT_EQ(result["stats"]["leaves"], vector["leaves"]) << vector;
  }
}

TEST(Vectors, OfSavings) {
  for (const Json& vector : Json::vectors("savings").items()) {
    const Json result = call("analyze", vector["formula"].text());
    for (const char* key : {"size", "twigs", "savings"}) {
      EXPECT_EQ(result[key], vector[key]) << vector;
    }
  }
}

TEST(Vectors, OfPpsz) {
  for (const Json& vector : Json::vectors("ppsz").items()) {
    SCOPED_TRACE(vector.written());
    const std::string text = vector["dimacs"].text();
    const int tau = vector["tau"].integer();
    const Json run =
        call("trace", text,
             {{"tau", tau}, {"order", vector["order"].value()}, {"bits", vector["bits"].value()}});
    const auto isForced = [](const Json& step) { return step["forced"].flag(); };
    EXPECT_EQ(vector["forced"], Value::arrayOf(run["steps"].items(), isForced));
    for (const Json& literal : vector["solution"].items()) {
      const Lit lit = Lit::fromDimacs(literal.integer());
      EXPECT_EQ(run["assignment"][lit.var()], lit.positive());
    }
    const Json chance = call("chance", text, {{"tau", tau}});
    EXPECT_EQ(vector["chance"],
              chance["numerator"].written() + "/" + chance["denominator"].written());
    const Json solved =
        call("solve", text, {{"algorithm", "dppsz"}, {"tau", tau}, {"independence", tau}});
    EXPECT_EQ(solved["stats"]["round"], vector["dppszRound"]);
  }
}

// The models by the names of their true variables, or the prefix and matrix of a quantified text.
std::set<std::set<std::string>> meaningOf(const std::string& text) {
  if (call("read", text)["quantified"].flag()) return {{call("convert", text)["text"].text()}};
  const Json table = call("truthTable", text);
  std::vector<std::string> names;
  for (const Json& name : table["names"].items()) std::erase(names.emplace_back(name.text()), '_');
  std::set<std::string> all(names.begin(), names.end());
  all.insert("are the variables");
  std::set<std::set<std::string>> meaning{all};
  const std::string values = table["values"].text();
  for (size_t row = values.find('1'); row < values.size(); row = values.find('1', row + 1)) {
    std::set<std::string> model;
    for (size_t i = 0; i < names.size(); ++i) {
      if ((row >> (names.size() - 1 - i) & 1) != 0) model.insert(names[i]);
    }
    meaning.insert(model);
  }
  return meaning;
}

// The head of pasted.txt explains the kinds.
void checkPasted(const std::string& text, const std::string& kind, const std::string& meant) {
  const Json result = call("read", text);
  if (kind == "error") {
    const Json first = result["error"]["diagnostics"][0];
    const size_t from = byteAt(text, first["from"]);
    const size_t colon = meant.find(": ", 1);
    ASSERT_EQ(text.substr(from, byteAt(text, first["to"]) - from), meant.substr(0, colon));
    ASSERT_NE(first["message"].text().find(meant.substr(colon + 2)), std::string::npos) << first;
    return;
  }
  const auto expected = meaningOf(meant);
  ASSERT_EQ(meaningOf(text) == expected, kind == "is" || kind == "quiet");
  ASSERT_EQ(result["warnings"].size() == 0, kind == "quiet");
  if (kind == "quiet") return;
  const std::vector<std::string> fixed = fixedTexts(text, result);
  size_t right = 0;
  while (meaningOf(fixed.at(right)) != expected) ++right;
  // Doubts come first, and so the warning that names a notation last.
  const bool named = !result["notation"].text().empty();
  const bool last = right + 1 == fixed.size();
  ASSERT_TRUE(kind == "is" ? last : kind == "fix" ? right == 0 : named ? !last : right > 0);
}

TEST(Vectors, OfPastedTexts) {
  constexpr std::string_view kArrow = "  ⟹  ";
  constexpr std::string_view kLineEnd = "⏎";
  std::ifstream file("tests/vectors/pasted.txt");
  ASSERT_TRUE(file.is_open());
  for (std::string line; std::getline(file, line);) {
    if (line.empty() || line[0] == '#') continue;
    SCOPED_TRACE(line);
    const size_t arrow = line.rfind(kArrow);
    std::string text = line.substr(0, arrow);
    for (size_t at; (at = text.find(kLineEnd)) != std::string::npos;) {
      text.replace(at, kLineEnd.size(), "\n");
    }
    const std::string rest = line.substr(arrow + kArrow.size());
    const size_t space = rest.find(' ');
    EXPECT_NO_THROW(checkPasted(text, rest.substr(0, space), rest.substr(space + 1)));
  }
}

// The editor reads a text at every keystroke, so most of what it reads is unfinished.
TEST(Vectors, WithAPartLeftOutAreReadOrRefusedAtAPlaceInTheText) {
  Random random(1);
  for (const std::string& name : filesOfTexts()) {
    for (const Json& vector : Json::vectors(name).items()) {
      if (vector.has("names") && vector["names"] == "limit") continue;
      for (unsigned round = 0; round < 12; ++round) {
        std::string text = vector["text"].text();
        const size_t from = random.below(text.size());
        text.erase(from, round % 2 == 0 ? 1 + random.below(3) : text.size());
        SCOPED_TRACE(text);
        const Json result = call("read", text);
        const bool refused = result.has("error");
        ASSERT_TRUE(!refused || result["error"]["kind"] != "internal") << result;
        const Json remarks = refused ? result["error"]["diagnostics"] : result["warnings"];
        for (const Json& remark : remarks.items()) {
          ASSERT_LE(remark["from"].number(), remark["to"].number());
          ASSERT_LE(remark["to"].number(), text.size());
        }
      }
    }
  }
}

}  // namespace
}  // namespace perebor
