#include "text/source/decode.h"

#include "text/support.h"

namespace perebor {
namespace {

using namespace std::string_view_literals;

TEST(Decode, EachEncoding) {
  for (const std::string_view bytes :
       {"¬é\r\n"sv, "\xef\xbb\xbf¬é\r\n"sv, "\xac\xe9\r\n"sv, "\xff\xfe\xac\0\xe9\0\r\0\n\0"sv,
        "\xfe\xff\0\xac\0\xe9\0\r\0\n"sv, "\xac\0\xe9\0\r\0\n\0"sv, "\0\xac\0\xe9\0\r\0\n"sv}) {
    EXPECT_EQ(decode(bytes), "¬é\r\n");
  }
  EXPECT_EQ(decode("a\x92\x96"), "a’–");
  EXPECT_EQ(decode("\xff\xfe\x35\xd8\x65\xdc\x35\xd8"), "𝑥\ufffd");
  EXPECT_EQ(decode("\xef\xbb\xbf∧\xff"), "∧\ufffd");
}

TEST(Decode, OtherFilesAreNamed) {
  const std::pair<std::string_view, const char*> kFiles[] = {
      {"BZh91AY&SY", "bzip2"},    {"\xfd\x37zXZ\0"sv, "xz"}, {"\x28\xb5\x2f\xfd", "zstd"},
      {"PK\x03\x04", "zip"},      {"{\\rtf1 a & b}", "RTF"}, {"\xff\xfe\0\0a\0\0\0"sv, "UTF-32"},
      {"a & b\0c"sv, "zero byte"}};
  for (const auto& [bytes, name] : kFiles) EXPECT_TRUE(says(errorOf(bytes).what(), name));
}

}  // namespace
}  // namespace perebor
