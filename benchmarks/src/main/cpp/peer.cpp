// Times one of pagmo's algorithms on a shifted sphere, and prints nanoseconds per evaluation.
// Usage: peer cmaes|de|pso POPULATION EVALUATIONS LOWER UPPER CENTRE...
#include <chrono>
#include <iostream>
#include <string>

#include <pagmo/algorithms/cmaes.hpp>
#include <pagmo/algorithms/de.hpp>
#include <pagmo/algorithms/pso.hpp>
#include <pagmo/population.hpp>
#include <pagmo/problem.hpp>

using pagmo::vector_double;

struct Sphere {
  vector_double centre;
  double lower = 0;
  double upper = 1;

  vector_double fitness(const vector_double &x) const {
    double sum = 0;
    for (std::size_t j = 0; j < x.size(); j++) {
      sum += (x[j] - centre[j]) * (x[j] - centre[j]);
    }
    return {sum};
  }

  std::pair<vector_double, vector_double> get_bounds() const {
    return {vector_double(centre.size(), lower), vector_double(centre.size(), upper)};
  }
};

// One run with pagmo's default constants. CMA-ES has our first step and stays in the box, and DE is
// rand/1/bin and never stops early.
static pagmo::population evolve(const std::string &name, const pagmo::population &start,
                                unsigned generations, unsigned seed) {
  if (name == "cmaes") {
    return pagmo::cmaes(generations, -1, -1, -1, -1, 0.2, 1e-12, 1e-12, false, true, seed).evolve(start);
  }
  if (name == "de") {
    return pagmo::de(generations, 0.8, 0.9, 7, 0, 0, seed).evolve(start);
  }
  pagmo::pso swarm(generations);
  swarm.set_seed(seed);
  return swarm.evolve(start);
}

int main(int count, char **arguments) {
  std::string name = arguments[1];
  unsigned size = std::stoul(arguments[2]);
  unsigned long budget = std::stoul(arguments[3]);
  Sphere sphere{{}, std::stod(arguments[4]), std::stod(arguments[5])};
  for (int i = 6; i < count; i++) {
    sphere.centre.push_back(std::stod(arguments[i]));
  }
  unsigned seed = 0;
  unsigned long made = 0;
  auto began = std::chrono::steady_clock::now();
  while (made + size < budget) { // A run that has converged is followed by another.
    pagmo::population start(sphere, size, ++seed);
    made += evolve(name, start, (budget - made) / size - 1, ++seed).get_problem().get_fevals();
  }
  std::chrono::duration<double, std::nano> taken = std::chrono::steady_clock::now() - began;
  std::cout << taken.count() / made << '\n';
}
