#include "polyzeta/system/files.hpp"

#include "support/helpers.hpp"

namespace polyzeta::testing {

using detail::write_file;

TEST_CASE("a failed write leaves the old file and nothing else", "[system]") {
  const ScratchFolder folder;
  const auto path = folder.write("result", "old");
  const auto failing = [](std::ostream& out) {
    out << "half";
    throw ComputationError("stop");
  };
  CHECK_THROWS_AS(write_file(path, failing), ComputationError);
  CHECK(read_file(path) == "old");
  CHECK(run_shell("ls", folder.path()).output == "result\n");
  write_file(path, [](std::ostream& out) { out << "new"; });
  CHECK(read_file(path) == "new");
}

TEST_CASE("file errors name the path and the cause", "[system]") {
  const ScratchFolder folder;
  const auto write = [](std::ostream& out) { out << "text"; };
  CHECK_THROWS_WITH(write_file(folder.path() / "no/file", write), says("no/file: No such file"));
  CHECK_THROWS_WITH(write_file("/dev/full", write), says("No space left"));
  CHECK_THROWS_WITH(read_file(folder.path()), says("Is a directory"));
}

}  // namespace polyzeta::testing
