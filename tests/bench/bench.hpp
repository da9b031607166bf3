#pragma once

#include <functional>
#include <string>
#include <utility>

#include <fmt/core.h>

#include "support/process.hpp"

namespace polyzeta::bench {

/// Registers a group of measurements. Those marked long run only when they are named.
struct Job {
  enum class Length { brief, long_running };
  Job(std::string name, std::function<void()> run, Length length = Length::brief);
};

/// The least wall time of `runs` calls.
double best_seconds(const std::function<void()>& work, int runs = 5);

struct Run : testing::Outcome {
  double peak_bytes = 0;
};
/// The run of a command with the least wall time. It must succeed.
Run best_run(const std::string& command, int runs = 3);
/// The best run of each of two commands. They take turns, since a machine's speed drifts.
std::pair<Run, Run> best_runs(const std::string& first, const std::string& second, int runs);
/// The least CPU time of a line in PARI/GP, by its own clock.
double gp_seconds(int digits, const std::string& line, int runs = 3);
/// The yardstick of the table jobs: PARI/GP's zetamultall(16) at 100 digits.
double yardstick_seconds();

std::string time_text(double seconds);
void report(const std::string& job, const std::string& ours, const std::string& peer, const std::string& target,
            bool is_met);
/// A row whose target is a time.
void report_within(const std::string& job, double seconds, double most_seconds);
/// The same in units of the yardstick.
void report_in_yardsticks(const std::string& job, double seconds, double most);
/// A row whose target is to be at least `factor` times faster than a peer.
void report_faster(const std::string& job, double seconds, const std::string& peer, double peer_seconds,
                   double factor);
void report_memory(const std::string& job, double bytes, double most_bytes);

}  // namespace polyzeta::bench
