#include "text/source/decode.h"

#include <bit>

#include "support/error.h"
#include "support/limits.h"
#include "text/source/binary_aiger.h"
#include "text/source/scanner.h"
#include "text/source/unicode.h"

namespace perebor {
namespace {

using namespace std::string_view_literals;

constexpr char32_t kReplacement = 0xfffd;

void refuseOtherFiles(std::string_view bytes) {
  struct Signature {
    std::string_view start;
    const char* name;
  };
  static constexpr Signature kArchives[] = {
      {"\x1f\x8b", "gzip"},         {"\xfd\x37zXZ", "xz"},   {"\x28\xb5\x2f\xfd", "zstd"},
      {"PK\x03\x04", "zip"},        {"7z\xbc\xaf", "7-Zip"}, {"Rar!\x1a", "RAR"},
      {"\x04\x22\x4d\x18", "lz4"},  {"\x5d\0\0"sv, "lzma"},  {"LZIP\x01", "lzip"},
      {"\x1f\x9d", "Unix compress"}};
  static constexpr Signature kOthers[] = {{"%PDF-", "a PDF"},
                                          {"{\\rtf", "rich text (RTF)"},
                                          {"\xd0\xcf\x11\xe0", "a Word file"},
                                          {"\xff\xfe\0\0"sv, "UTF-32"},
                                          {"\0\0\xfe\xff"sv, "UTF-32"}};
  const auto holds = [&](size_t at, std::string_view part) {
    return bytes.size() > at && bytes.substr(at).starts_with(part);
  };
  const char* packer = nullptr;
  for (const Signature& archive : kArchives) {
    if (holds(0, archive.start)) packer = archive.name;
  }
  if (holds(0, "BZh") && (holds(4, "1AY&SY") || holds(4, "\x17rE8P"))) packer = "bzip2";
  if (holds(257, "ustar") && bytes[99] == 0) packer = "tar";
  if (packer != nullptr) {
    throw Error(Fault::Input, std::string("This file is packed with ") + packer +
                                  ". Unpack it first: only one layer of gzip or xz is read.");
  }
  for (const Signature& other : kOthers) {
    if (!holds(0, other.start)) continue;
    throw Error(Fault::Input,
                std::string("This file is ") + other.name + ". Save it as plain text in UTF-8.");
  }
}

// The length of the well-formed UTF-8 sequence at `at`, or 0.
size_t sequenceLength(std::string_view bytes, size_t at) {
  const auto length = static_cast<size_t>(std::countl_one(static_cast<uint8_t>(bytes[at])));
  if (length == 0) return 1;
  if (length == 1 || length > 4 || at + length > bytes.size()) return 0;
  for (size_t i = 1; i < length; ++i) {
    if ((bytes[at + i] & 0xc0) != 0x80) return 0;
  }
  constexpr char32_t kLeast[] = {0x80, 0x800, 0x10000};
  const char32_t code = characterAt(bytes, at).code;
  return code >= kLeast[length - 2] && code <= 0x10ffff && code >> 11 != 0x1b ? length : 0;
}

bool isUtf8(std::string_view bytes) {
  for (size_t at = 0, end = endOfLetters(bytes); at < end;) {
    const size_t length = (bytes[at] & 0x80) == 0 ? 1 : sequenceLength(bytes, at);
    if (length == 0) return false;
    at += length;
  }
  return true;
}

std::string fromDamagedUtf8(std::string_view bytes) {
  std::string text;
  for (size_t at = 0; at < bytes.size();) {
    const size_t length = sequenceLength(bytes, at);
    appendUtf8(text, length == 0 ? kReplacement : characterAt(bytes, at).code);
    at += length == 0 ? 1 : length;
  }
  return text;
}

std::string fromWindows1252(std::string_view bytes) {
  constexpr std::u16string_view kHigh =
      u"€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";
  std::string text;
  for (const char byte : bytes) {
    const auto code = static_cast<uint8_t>(byte);
    appendUtf8(text, code >= 0x80 && code < 0xa0 ? kHigh[code - 0x80] : code);
  }
  return text;
}

std::string fromUtf16(std::string_view bytes, bool bigEndian) {
  const auto unit = [&](size_t at) -> char32_t {
    if (at + 1 >= bytes.size()) return kReplacement;
    return static_cast<uint8_t>(bytes[at + (bigEndian ? 0 : 1)]) << 8 |
           static_cast<uint8_t>(bytes[at + (bigEndian ? 1 : 0)]);
  };
  std::string text;
  for (size_t at = 0; at < bytes.size(); at += 2) {
    char32_t code = unit(at);
    if (code >> 10 == 0x36 && unit(at + 2) >> 10 == 0x37) {
      at += 2;
      code = 0x10000 + ((code & 0x3ff) << 10 | (unit(at) & 0x3ff));
    }
    appendUtf8(text, code >> 11 == 0x1b ? kReplacement : code);
  }
  return text;
}

std::string transcoded(std::string_view bytes) {
  if (bytes.starts_with("\xef\xbb\xbf")) {
    bytes.remove_prefix(3);
    return isUtf8(bytes) ? std::string(bytes) : fromDamagedUtf8(bytes);
  }
  if (bytes.starts_with("\xff\xfe")) return fromUtf16(bytes.substr(2), false);
  if (bytes.starts_with("\xfe\xff")) return fromUtf16(bytes.substr(2), true);
  // Without a mark, UTF-16 shows in the zero bytes of its ASCII characters.
  const std::string_view start = bytes.substr(0, 4096);
  size_t zeros[2] = {0, 0};
  for (size_t at = 0; at < start.size(); ++at) zeros[at % 2] += start[at] == 0 ? 1 : 0;
  if (bytes.size() % 2 == 0 && 16 * (zeros[0] + zeros[1]) > start.size()) {
    return fromUtf16(bytes, zeros[0] > zeros[1]);
  }
  return isUtf8(bytes) ? std::string(bytes) : fromWindows1252(bytes);
}

}  // namespace

std::string decode(std::string_view bytes) {
  // A byte order mark is not part of the text.
  if (bytes.size() > limits::kTextBytes + (bytes.starts_with("\xef\xbb\xbf") ? 3 : 0)) {
    throw Error(Fault::Limit, "The text is larger than the limit of 32 MB.");
  }
  const std::optional<std::string> circuit = asciiAiger(bytes);
  if (circuit) return decode(*circuit);
  refuseOtherFiles(bytes);
  std::string text = transcoded(bytes);
  if (text.find('\0') != std::string::npos) {
    throw Error(Fault::Input,
                "This is not text in UTF-8, UTF-16 or Windows-1252: it holds a zero byte.");
  }
  return text;
}

}  // namespace perebor
