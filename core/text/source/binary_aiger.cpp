#include "text/source/binary_aiger.h"

#include <algorithm>
#include <array>

#include "support/limits.h"
#include "text/source/source.h"
#include "text/source/unicode.h"

namespace perebor {
namespace {

[[noreturn]] void rejectAiger(const Message& message) {
  throw Error(Fault::Input, "The binary AIGER file is damaged or cut short: " + message.text());
}

// Takes the digits at the start. Like Scanner's, the value stops growing at 2^40.
std::optional<uint64_t> takeDigits(std::string_view& bytes) {
  if (bytes.empty() || !isDigit(bytes[0])) return std::nullopt;
  uint64_t value = 0;
  for (; !bytes.empty() && isDigit(bytes[0]); bytes.remove_prefix(1)) {
    if (value >> 40 == 0) value = 10 * value + (bytes[0] - '0');
  }
  return value;
}

bool takeByte(std::string_view& bytes, char expected) {
  if (!bytes.starts_with(expected)) return false;
  bytes.remove_prefix(1);
  return true;
}

// The literal that lies this far below another. Seven bits a byte, the lowest first.
uint64_t takeDelta(std::string_view& bytes, uint64_t from, uint64_t gate) {
  constexpr unsigned kLastShift = 28;
  uint64_t delta = 0;
  for (unsigned shift = 0; shift <= kLastShift && !bytes.empty(); shift += 7) {
    const auto byte = static_cast<uint8_t>(bytes[0]);
    bytes.remove_prefix(1);
    delta |= uint64_t{byte & 0x7fU} << shift;
    if (byte < 0x80 && delta <= from) return from - delta;
    if (byte < 0x80) break;
  }
  rejectAiger({"the inputs of gate {} cannot be read.", gate});
}

// The symbols and the comments. ABC keeps binary data in the comments, which are then left out.
std::string_view legibleTail(std::string_view tail) {
  const auto isControl = [](char c) { return c >= 0 && c < ' ' && c != '\n' && c != '\t'; };
  size_t line = 0;
  while (line + 1 < tail.size() && (tail[line] != 'c' || isDigit(tail[line + 1]))) {
    line = std::min(tail.find('\n', line), tail.size() - 1) + 1;
  }
  if (std::any_of(tail.begin(), tail.begin() + line, isControl)) {
    rejectAiger("more bytes follow the last gate.");
  }
  return std::any_of(tail.begin() + line, tail.end(), isControl) ? tail.substr(0, line) : tail;
}

}  // namespace

std::optional<std::string> asciiAiger(std::string_view bytes) {
  if (!bytes.starts_with("aig ")) return std::nullopt;
  std::string_view rest = bytes.substr(3);
  std::array<uint64_t, 9> header{};
  size_t given = 0;
  for (; given < header.size() && takeByte(rest, ' '); ++given) {
    const std::optional<uint64_t> number = takeDigits(rest);
    if (!number) return std::nullopt;
    header[given] = *number;
  }
  if (given < 5 || !takeByte(rest, '\n')) return std::nullopt;
  const auto [highest, inputs, latches, outputs, gates, bad, constraints, justice, fair] = header;
  std::string text = "aag" + std::string(bytes.substr(3, bytes.size() - rest.size() - 3));
  if (latches + justice + fair > 0 || inputs > limits::kVariables) return text;
  if (highest != inputs + gates) rejectAiger("the header's numbers do not add up.");

  const auto add = [&](uint64_t literal, char end) {
    text += std::to_string(literal);
    text += end;
    if (text.size() <= limits::kTextBytes) return;
    throw Error(Fault::Limit, "As text, the circuit is larger than the limit of 32 MB.");
  };
  for (uint64_t input = 1; input <= inputs; ++input) add(2 * input, '\n');
  for (uint64_t i = 0; i < outputs + bad + constraints; ++i) {
    const std::optional<uint64_t> literal = takeDigits(rest);
    if (!literal || !takeByte(rest, '\n')) rejectAiger({"output {} cannot be read.", i + 1});
    add(*literal, '\n');
  }
  for (uint64_t gate = 1; gate <= gates; ++gate) {
    const uint64_t own = 2 * (inputs + gate);
    const uint64_t first = takeDelta(rest, own, gate);
    add(own, ' ');
    add(first, ' ');
    add(takeDelta(rest, first, gate), '\n');
  }
  return text.append(legibleTail(rest));
}

}  // namespace perebor
