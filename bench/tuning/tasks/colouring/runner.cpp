// Local search for colouring a random graph. The cost is the number of edges whose ends share a colour:
// small whole numbers with many ties, 0 on the easy graphs and about a hundred on the hard ones.
// An instance is a line of four numbers: vertices, edges, colours and the seed of the edges.
#include <algorithm>
#include <cmath>
#include <fstream>
#include <iostream>
#include <map>
#include <random>
#include <string>
#include <vector>

int main(int argc, char** argv) {
  std::map<std::string, std::string> given;
  for (int k = 5; k + 1 < argc; k += 2) given[argv[k] + 2] = argv[k + 1];
  auto number = [&](const char* name) { return given.count(name) ? std::stod(given[name]) : 0; };
  int n, edges, colours, seed;
  if (!(std::ifstream(argv[4]) >> n >> edges >> colours >> seed)) return 1;

  std::mt19937 random(seed);
  auto uniform = [&] { return random() * 0x1p-32; };
  std::vector<std::vector<int>> neighbours(n);
  while (edges--) {
    const int a = random() % n, b = (a + 1 + random() % (n - 1)) % n;
    neighbours[a].push_back(b), neighbours[b].push_back(a);
  }

  random.seed(std::stoul(argv[3]));
  const bool isGreedy = given["start"] == "greedy", aspires = given["aspire"] == "yes";
  const int sample = number("sample"), tenure = number("tenure"), restart = number("restart");
  const double noise = number("noise"), temperature = number("temperature");
  long work = 150000, best = 1L << 60;
  while (work > 0 && best > 0) {
    std::vector<int> colour(n, -1), around(n * colours), bannedUntil(n * colours);
    long cost = 0;
    auto paint = [&](int vertex, int next) {
      const int last = colour[vertex];
      cost += around[vertex * colours + next] - (last < 0 ? 0 : around[vertex * colours + last]);
      for (int other : neighbours[vertex]) {
        around[other * colours + next]++;
        if (last >= 0) around[other * colours + last]--;
      }
      colour[vertex] = next, work -= neighbours[vertex].size() / 4;
    };
    for (int vertex = 0; vertex < n; vertex++) {
      const auto row = around.begin() + vertex * colours;
      paint(vertex, isGreedy ? std::min_element(row, row + colours) - row : random() % colours);
    }
    for (int step = 1; step <= restart && work > 0 && (best = std::min(best, cost)) > 0; step++) {
      int chosen = -1, least = 1 << 30;
      for (int left = uniform() < noise ? 1 : sample; left > 0; left--, work--) {
        const int vertex = random() % n, move = vertex * colours + (colour[vertex] + 1 + random() % (colours - 1)) % colours;
        const int change = around[move] - around[vertex * colours + colour[vertex]];
        if (change < least && (bannedUntil[move] < step || (aspires && cost + change < best))) chosen = move, least = change;
      }
      if (chosen < 0 || (temperature > 0 && uniform() > std::exp(-least / temperature))) continue;
      const int vertex = chosen / colours;
      bannedUntil[vertex * colours + colour[vertex]] = step + tenure;
      paint(vertex, chosen % colours);
    }
  }
  std::cout << best << '\n';
}
