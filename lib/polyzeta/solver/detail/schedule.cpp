#include "polyzeta/solver/detail/schedule.hpp"

#include <map>
#include <mutex>
#include <set>

#include <boost/graph/adjacency_list.hpp>
#include <boost/range/iterator_range.hpp>
#include <oneapi/tbb/task_group.h>

#include "polyzeta/core/detail/parallel.hpp"
#include "polyzeta/solver/detail/family.hpp"

namespace polyzeta::detail {
namespace {

/// Vertex 2i prepares block i and vertex 2i + 1 finishes it. An edge leads from a step to one that waits for it.
using StepGraph = boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS>;

StepGraph step_graph(const std::vector<BlockId>& blocks) {
  std::map<BlockId, std::size_t> position;
  for (std::size_t i = 0; i < blocks.size(); ++i) position[blocks[i]] = i;
  StepGraph graph(2 * blocks.size());
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    poll();
    boost::add_edge(2 * i, 2 * i + 1, graph);
    for (const BlockId dependency : family_of(blocks[i]).dependencies(blocks[i])) {
      const auto found = position.find(dependency);
      if (found != position.end()) boost::add_edge(2 * found->second + 1, 2 * i + 1, graph);
    }
  }
  return graph;
}

}  // namespace

void run_in_dependency_order(const std::vector<BlockId>& blocks, const std::function<void(std::size_t)>& prepare,
                             const std::function<void(std::size_t)>& finish) {
  const StepGraph graph = step_graph(blocks);
  std::vector<std::size_t> waiting_for(boost::num_vertices(graph));
  std::set<std::pair<BlockId, std::size_t>> ready;
  std::mutex mutex;
  tbb::task_group tasks;

  // There is one task for each step that becomes ready, but a task takes whichever step is the most urgent by then.
  std::function<void()> run_most_urgent;
  const auto release = [&](std::size_t step) {
    ready.emplace(blocks[step / 2], step);
    tasks.run(run_most_urgent);
  };
  run_most_urgent = in_this_context([&] {
    poll();
    std::unique_lock lock(mutex);
    const std::size_t step = ready.extract(ready.begin()).value().second;
    lock.unlock();
    (step % 2 == 0 ? prepare : finish)(step / 2);
    lock.lock();
    for (const std::size_t next : boost::make_iterator_range(boost::adjacent_vertices(step, graph))) {
      if (--waiting_for[next] == 0) release(next);
    }
  });

  {
    const std::scoped_lock lock(mutex);
    for (const std::size_t step : boost::make_iterator_range(boost::vertices(graph))) {
      waiting_for[step] = boost::in_degree(step, graph);
      if (waiting_for[step] == 0) release(step);
    }
  }
  tasks.wait();
}

}  // namespace polyzeta::detail
