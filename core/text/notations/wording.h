#pragma once

#include "text/notations/translation.h"

// What the user is told about notations and guesses.
namespace perebor {

// "a named formula with products side by side"
std::string notationsOf(const Translation& translation);
// The same as a sentence, with how their signs are read.
std::string explanationOf(const Translation& translation);

// How the text is read, and the label of the fix that gives the other reading.
struct Offer {
  const char* message;  // {} is what is written, and a second {} the guess's detail
  const char* label;
};
Offer offerFor(Guess guess, bool takenInReading);

}  // namespace perebor
