#include "text/checks/checks.h"
void perebor::typed::check(Template&) {}
