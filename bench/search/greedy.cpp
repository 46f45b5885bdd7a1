// A scalar iterated greedy after Ruiz and Stützle, as a baseline for the timed search.
//
// Input:  instance <n> <m> <n rows of m processing times> <n due dates>
//         run <seconds of CPU time> <n jobs to start from>, with jobs numbered from 1
// Output: one line per run: <seconds of CPU time> <tardiness> <n jobs>
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <ctime>
#include <iostream>
#include <limits>
#include <random>
#include <string>
#include <vector>

using Time = std::int64_t;
using Times = std::vector<Time>;
using Sequence = std::vector<int>;

constexpr int DESTROY = 4;
constexpr double TEMPERATURE = 0.5;  // in mean processing times

struct Instance {
  int n = 0, m = 0;
  std::vector<Times> p;
  Times due;
};

struct Solution {
  Sequence jobs;
  Time tardiness = 0;
};

double cpuSeconds() { return double(std::clock()) / CLOCKS_PER_SEC; }

// Updates the departure times, and returns the job's tardiness.
Time append(const Instance& shop, int job, Times& line) {
  const Time* p = shop.p[job].data();
  Time t = line[0];
  for (int j = 0; j + 1 < shop.m; j++) line[j] = t = std::max(t + p[j], line[j + 1]);
  line[shop.m - 1] = t += p[shop.m - 1];
  return std::max<Time>(0, t - shop.due[job]);
}

// Positions share their prefixes, and one is dropped as soon as it costs more than `limit` or the best so far.
void insertBest(const Instance& shop, Solution& solution, int job, Time limit) {
  Times prefix(shop.m), line(shop.m);
  const Sequence& jobs = solution.jobs;
  Time before = 0;
  std::size_t best = 0;
  for (std::size_t position = 0; position <= jobs.size() && before <= limit; position++) {
    line = prefix;
    Time cost = before + append(shop, job, line);
    for (std::size_t k = position; k < jobs.size() && cost <= limit; k++) cost += append(shop, jobs[k], line);
    if (cost <= limit) limit = cost, best = position;
    if (position < jobs.size()) before += append(shop, jobs[position], prefix);
  }
  solution.jobs.insert(solution.jobs.begin() + best, job);
  solution.tardiness = limit;
}

void descend(const Instance& shop, Solution& solution, std::mt19937& random, double deadline) {
  for (Time last = -1; solution.tardiness != last;) {
    last = solution.tardiness;
    Sequence order = solution.jobs;
    std::shuffle(order.begin(), order.end(), random);
    for (int job : order) {
      solution.jobs.erase(std::find(solution.jobs.begin(), solution.jobs.end(), job));
      insertBest(shop, solution, job, solution.tardiness);
    }
    if (cpuSeconds() > deadline) return;
  }
}

Solution search(const Instance& shop, Solution current, double deadline) {
  std::mt19937 random(1);
  double meanTime = 0;
  for (const Times& row : shop.p) {
    for (Time time : row) meanTime += double(time) / shop.n / shop.m;
  }
  descend(shop, current, random, deadline);
  Solution best = current;
  while (best.tardiness > 0 && cpuSeconds() < deadline) {
    Solution next = current;
    Sequence removed;
    for (int k = 0; k < DESTROY && !next.jobs.empty(); k++) {
      const auto at = next.jobs.begin() + random() % next.jobs.size();
      removed.push_back(*at);
      next.jobs.erase(at);
    }
    for (int job : removed) insertBest(shop, next, job, std::numeric_limits<Time>::max());
    descend(shop, next, random, deadline);
    const double chance = std::exp((current.tardiness - next.tardiness) / (TEMPERATURE * meanTime));
    if (std::uniform_real_distribution<>()(random) < chance) current = next;
    if (next.tardiness < best.tardiness) best = next;
  }
  return best;
}

int main() {
  Instance shop;
  for (std::string word; std::cin >> word;) {
    if (word == "instance") {
      std::cin >> shop.n >> shop.m;
      shop.p.assign(shop.n, Times(shop.m));
      shop.due.resize(shop.n);
      for (auto& row : shop.p) {
        for (auto& time : row) std::cin >> time;
      }
      for (auto& due : shop.due) std::cin >> due;
    } else {
      double seconds;
      Solution start{Sequence(shop.n)};
      Times line(shop.m);
      std::cin >> seconds;
      for (int& job : start.jobs) std::cin >> job, start.tardiness += append(shop, --job, line);
      const double begun = cpuSeconds();
      const Solution best = search(shop, start, begun + seconds);
      std::cout << cpuSeconds() - begun << ' ' << best.tardiness;
      for (int job : best.jobs) std::cout << ' ' << job + 1;
      std::cout << '\n';
    }
  }
}
