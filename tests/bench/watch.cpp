// Runs a program with a timeout, and writes what it used as JSON to file descriptor 3. Node can
// tell neither a child's CPU time nor its peak memory.
//
//   bench_watch SECONDS PROGRAM [ARGUMENT]...
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <initializer_list>

namespace {

constexpr int kReport = 3;
#ifdef __APPLE__
constexpr double kRssUnitsPerMegabyte = 1 << 20;
#else
constexpr double kRssUnitsPerMegabyte = 1 << 10;
#endif

volatile std::sig_atomic_t child = 0;
volatile std::sig_atomic_t stopped = 0;

// The program has a process group of its own, so that its helpers end with it.
void stop(int /*signal*/) {
  stopped = 1;
  kill(-child, SIGKILL);
}

double secondsOf(timeval time) { return static_cast<double>(time.tv_sec) + time.tv_usec / 1e6; }

}  // namespace

int main(int count, char** arguments) {
  if (count < 3) {
    std::fputs("usage: bench_watch SECONDS PROGRAM [ARGUMENT]...\n", stderr);
    return 2;
  }
  const auto start = std::chrono::steady_clock::now();
  child = fork();
  if (child < 0) return 1;
  setpgid(child, 0);
  if (child == 0) {
    close(kReport);
    execvp(arguments[2], arguments + 2);
    std::perror(arguments[2]);
    return 127;
  }
  for (const int signal : {SIGALRM, SIGINT, SIGTERM, SIGHUP}) std::signal(signal, stop);
  const auto micro = static_cast<long>(std::strtod(arguments[1], nullptr) * 1e6);
  const itimerval timer{{}, {micro / 1'000'000, static_cast<suseconds_t>(micro % 1'000'000)}};
  setitimer(ITIMER_REAL, &timer, nullptr);
  int status = 0;
  rusage usage{};
  if (wait4(child, &status, 0, &usage) < 0) return 1;
  const std::chrono::duration<double> wall = std::chrono::steady_clock::now() - start;
  dprintf(kReport, R"({"timedOut":%s,"wall":%f,"cpu":%f,"megabytes":%f})",
          stopped != 0 ? "true" : "false", wall.count(),
          secondsOf(usage.ru_utime) + secondsOf(usage.ru_stime),
          static_cast<double>(usage.ru_maxrss) / kRssUnitsPerMegabyte);
}
