// Each function makes one call of the library n times, on a collection of about n items.
#include <algorithm>
#include <cstdlib>
#include <deque>
#include <list>
#include <map>
#include <queue>
#include <sstream>
#include <string>
#include <unordered_map>
#include <vector>

using Tree = std::map<int, int>;
using Table = std::unordered_map<int, int>;

#define TEXTS std::string text(n, 'a'), other = text
#define LISTS std::vector<int> list(n), other(n)
#define PROBE(name, collection, call)          \
  int name(int n) {                            \
    collection;                                \
    unsigned sum = 0;                          \
    for (int i = 0; i < n; i++) sum += (call); \
    return sum % 1000;                         \
  }

PROBE(string_copy, TEXTS, std::string(text).size())
PROBE(string_assign, TEXTS, (other = text).size())
PROBE(string_append, TEXTS, (text += 'a').size())
PROBE(string_plus, TEXTS, (text + 'a').size())
PROBE(string_prepend, TEXTS, ("a" + text).size())
PROBE(string_insert, TEXTS, text.insert(0, "a").size())
PROBE(string_erase, TEXTS, text.erase(0, 1).size())
PROBE(string_substr, TEXTS, text.substr(1).size())
PROBE(string_find, TEXTS, text.find('z', i % 2))
PROBE(string_find_text, TEXTS, text.find("zz", i % 2))
PROBE(string_rfind, TEXTS, text.rfind('z', n - i % 2))
PROBE(string_compare, TEXTS, (other.back() = 'a' + i % 2, text == other))
PROBE(string_hash, TEXTS, (text[0] = 'a' + i % 2, std::hash<std::string>()(text)))
PROBE(stream_text, TEXTS; std::ostringstream out(text), out.str().size())
PROBE(stream_key, TEXTS; std::ostringstream out, (out.str(""), out << text << i, out.str().size()))
PROBE(stream_read, TEXTS; std::istringstream in(text), (in.clear(), in.seekg(0), in >> other).good())
PROBE(stream_getline, TEXTS; std::istringstream in(text), (in.clear(), in.seekg(0), std::getline(in, other)).good())
PROBE(vector_copy, LISTS, std::vector<int>(list).size())
PROBE(vector_assign, LISTS, (other = list).size())
PROBE(vector_push_back, LISTS, (list.push_back(i), 1))
PROBE(vector_insert, LISTS, *list.insert(list.begin(), i))
PROBE(vector_erase, LISTS, (list.erase(list.begin()), 1))
PROBE(vector_compare, LISTS, (other.back() = i % 2, list == other))
PROBE(algorithm_fill, LISTS, (std::fill(list.begin(), list.end(), i), list[0]))
PROBE(algorithm_find, LISTS, std::find(list.begin(), list.end(), i + 1) == list.end())
PROBE(algorithm_max_element, LISTS, (list[i] = i, *std::max_element(list.begin(), list.end())))
PROBE(algorithm_reverse, LISTS, (std::reverse(list.begin(), list.end()), list[0]))
PROBE(algorithm_lower_bound, LISTS, std::lower_bound(list.begin(), list.end(), i) == list.end())
PROBE(algorithm_sort, LISTS,
      (std::generate(list.begin(), list.end(), std::rand), std::sort(list.begin(), list.end()), list[0]))
PROBE(deque_push_front, std::deque<int> queue(n), (queue.push_front(i), 1))
PROBE(list_advance, std::list<int> chain(n), *std::next(chain.begin(), i))
PROBE(map_insert, Tree tree, tree[i]++)
PROBE(map_distance, Tree tree, (tree[i]++, std::distance(tree.begin(), tree.end())))
PROBE(hash_map_insert, Table table, table[i]++)
PROBE(heap_push, std::priority_queue<int> heap, (heap.push(i), heap.top()))
