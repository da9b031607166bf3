#include <fstream>

#include "polyzeta/reduction/reducer.hpp"
#include "polyzeta/solver/detail/family.hpp"
#include "support/helpers.hpp"

namespace polyzeta::testing {
namespace {

/// A cache with one block that is large enough to be read by pages.
struct LargeCache {
  const BlockId id{17, 6};
  const std::vector<YWord> words = detail::words_of(id);
  ScratchFolder folder;
  const std::filesystem::path table = folder.path() / "weight-17-depth-6.pzt";
  const std::filesystem::path pages = folder.path() / "weight-17-depth-6.pages";
  const Block block = TableStore({.cache = folder.path()}).table({id}).block(id);
  std::vector<std::string> warnings;

  /// As a later process would have it. It may solve nothing but what is damaged.
  TableStore store() {
    return TableStore({.cache = folder.path(), .budget_seconds = 0, .warn = [this](const std::string& warning) {
                         warnings.push_back(warning);
                       }});
  }
  bool gives_right_row(const YWord& index) { return Reducer(store()).reduce(zeta(index)) == block.value(index); }
};

void flip(const std::filesystem::path& path, std::size_t position) {
  std::string bytes = read_file(path);
  bytes.at(position) ^= 1;
  std::ofstream(path, std::ios::binary) << bytes;
}

}  // namespace

TEST_CASE("a reduction reads only its own rows from the cache, and checks those", "[reduction]") {
  LargeCache cache;
  const std::string intact = read_file(cache.table);
  const std::string checksums = read_file(cache.pages);
  const Reducer reducer(cache.store());
  for (const YWord& index : cache.words) REQUIRE(reducer.reduce(zeta(index)) == cache.block.value(index));

  // Damage in the last row goes unnoticed by the first, and is mended for the last.
  flip(cache.table, intact.size() - 10);
  CHECK(cache.gives_right_row(cache.words.front()));
  CHECK(cache.warnings.empty());
  CHECK(cache.gives_right_row(cache.words.back()));
  REQUIRE(cache.warnings.size() == 1);
  CHECK_THAT(cache.warnings.front(), says("ignoring") && says("a checksum is wrong"));
  CHECK(read_file(cache.table) == intact);

  // Whoever asks for the whole block has all of it checked.
  flip(cache.table, intact.size() - 10);
  CHECK_FALSE(cache.store().find(cache.id));
  CHECK(cache.store().table({cache.id}).block(cache.id).bytes() == cache.block.bytes());

  // The file's own frame and the block's header are checked when it is opened.
  for (const std::size_t position : {std::size_t{9}, std::size_t{17}, std::size_t{30}, intact.size() - 1}) {
    cache.warnings.clear();
    flip(cache.table, position);
    CHECK(Reducer(cache.store()).reduce(zeta(cache.words.back())) == zeta(cache.words.back()));
    CHECK(cache.warnings.size() == 1);
    flip(cache.table, position);
  }

  // The first release wrote no checksums of pages. Missing or damaged ones are made again, without a word.
  cache.warnings.clear();
  std::filesystem::remove(cache.pages);
  CHECK(cache.gives_right_row(cache.words.back()));
  for (std::size_t position = 0; position < checksums.size(); position += 23) {
    REQUIRE(read_file(cache.pages) == checksums);
    flip(cache.pages, position);
    REQUIRE(cache.gives_right_row(cache.words.back()));
  }
  CHECK(cache.warnings.empty());
}

TEST_CASE("a block that is read by pages keeps no file open", "[reduction]") {
  LargeCache cache;
  const auto open_files = [] { return std::distance(std::filesystem::directory_iterator("/dev/fd"), {}); };
  const auto before = open_files();
  const Reducer reducer(cache.store());
  REQUIRE(reducer.reduce(zeta(cache.words.front())) == cache.block.value(cache.words.front()));
  CHECK(open_files() == before);

  // Nor does it depend on the file's staying there.
  std::filesystem::remove(cache.table);
  CHECK(reducer.reduce(zeta(cache.words.back())) == cache.block.value(cache.words.back()));
}

}  // namespace polyzeta::testing
