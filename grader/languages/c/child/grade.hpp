// Calls a C++ function whatever its types. Containers are known by their members, so nothing need be included.
#ifndef GRADE_HPP
#define GRADE_HPP
#include "grade.h"

namespace grade_adapter {

template <class A, class B> constexpr bool same = false;
template <class A> constexpr bool same<A, A> = true;
template <class T, class... Any> constexpr bool among = (same<T, Any> || ...);
template <class...> using valid = void;
template <class T> T &some();

template <class T> struct Bare { using type = T; };
template <class T> struct Bare<const T> : Bare<T> {};
template <class T> struct Bare<T &> : Bare<T> {};
template <class T> struct Bare<T &&> : Bare<T> {};
template <class T> using bare = typename Bare<T>::type;

template <class T> constexpr char family =
    among<T, char, signed char, unsigned char, short, unsigned short, int, unsigned, long, unsigned long, long long,
          unsigned long long> ? 'i' : among<T, float, double, long double> ? 'f' : same<T, bool> ? 'b' : '?';

template <class T> constexpr grade_type raw_type{family<T>, family<T> == '?' ? 0 : int(sizeof(T)), 0, 0};
template <> inline constexpr grade_type raw_type<void>{'?', 0, 0, 0};
template <class T> constexpr grade_type raw_type<T *>{
    raw_type<bare<T>>.family, raw_type<bare<T>>.size, raw_type<bare<T>>.depth + 1, 0};
template <class T, unsigned long N> constexpr grade_type raw_type<T (*)[N]>{family<bare<T>>, sizeof(T), 2, N};

#define GRADE_TRAIT(name, ...)                                 \
  template <class T, class = void> constexpr bool name = false; \
  template <class T> constexpr bool name<T, valid<__VA_ARGS__>> = true
GRADE_TRAIT(is_text, typename T::traits_type, decltype(some<T>().data()));
GRADE_TRAIT(is_map, typename T::mapped_type);
GRADE_TRAIT(is_list, decltype(some<T>().push_back(some<typename T::value_type>())));
GRADE_TRAIT(is_set, typename T::key_type);
GRADE_TRAIT(is_range, decltype(some<T>().begin()), decltype(some<T>().size()));
GRADE_TRAIT(is_pair, typename T::first_type);
#undef GRADE_TRAIT

// As `ParameterKind`s of language.ts. Null if it cannot be given anything.
template <class T> constexpr const char *container_kinds() {
  if constexpr (is_text<T>) {
    return "text";
  } else if constexpr (is_map<T>) {
    return "map";
  } else if constexpr (is_set<T>) {
    return is_text<typename T::value_type> ? "texts" : nullptr;
  } else if constexpr (is_list<T>) {
    using Item = typename T::value_type;
    if constexpr (family<Item> != '?') return same<Item, char> ? "text" : "list";
    else return is_text<Item> ? "texts" : container_kinds<Item>() && !is_map<Item> ? "table" : nullptr;
  } else {
    return nullptr;
  }
}

template <class T> constexpr bool can_be_given = raw_type<T>.family != '?' || container_kinds<T>() != nullptr;

template <class T> T make(const grade_value *value) {
  if constexpr (raw_type<T>.depth > 0) {
    return static_cast<T>(grade_raw(value, raw_type<T>));
  } else if constexpr (family<T> != '?') {
    return family<T> == 'f' ? static_cast<T>(grade_real(value)) : static_cast<T>(grade_integer(value));
  } else if constexpr (is_text<T>) {
    return T(grade_text(value), grade_length(value));
  } else {
    T made;
    if constexpr (is_list<T>) {
      for (long i = 0; i < grade_length(value); i++) made.push_back(make<typename T::value_type>(grade_item(value, i)));
    } else if constexpr (!is_map<T>) {
      for (long i = 0; i < grade_length(value); i++) made.insert(make<typename T::value_type>(grade_item(value, i)));
    }
    return made;
  }
}

template <class T> void put(const T &value) {
  long from = 0, to = 0, index = 0;
  if constexpr (raw_type<T>.depth > 0) {
    grade_put_raw(value, raw_type<T>);
  } else if constexpr (same<T, char>) {
    grade_put_text(&value, 1);
  } else if constexpr (family<T> != '?') {
    family<T> == 'b' ? grade_put_boolean(value != 0) : grade_put_real(static_cast<double>(value));
  } else if constexpr (is_text<T>) {
    grade_put_text(value.data(), grade_result_length(value.size()));
  } else if constexpr (is_pair<T>) {
    int opened = grade_open_list(2, &from, &to);
    if (from == 0 && to > 0) put(value.first);
    if (from <= 1 && to > 1) put(value.second);
    grade_close_list(opened);
  } else if constexpr (is_range<T>) {
    int opened = grade_open_list(grade_result_length(value.size()), &from, &to);
    for (auto item = value.begin(); index < to; ++item) {
      if (index++ >= from) put<typename T::value_type>(*item);
    }
    grade_close_list(opened);
  } else {
    grade_put_opaque();
  }
}

template <class Signature> struct Adapter;
template <class... Declared> struct Adapter<void(Declared...)> {
  static void describe() {
    (grade_takes(container_kinds<bare<Declared>>() ? container_kinds<bare<Declared>>()
                                                   : grade_kinds_of(raw_type<bare<Declared>>)), ...);
  }

  template <class Function> static void call(Function function) {
    if constexpr ((can_be_given<bare<Declared>> && ...)) gather<Declared...>(function);
  }

  template <class First, class... Rest, class Function, class... Made>
  static void gather(Function function, Made &&...made) {
    using T = bare<First>;
    const grade_value *value = grade_next_argument(raw_type<T>);
    T next = make<T>(value);
    if constexpr (family<T> == 'i') grade_placed(value, &next, raw_type<T>);
    // What is taken by value is moved, so that the call pays for no copy that its caller makes.
    using Given = First &&;
    if constexpr (sizeof...(Rest) == 0) finish(function, static_cast<Made &&>(made)..., static_cast<Given>(next));
    else gather<Rest...>(function, static_cast<Made &&>(made)..., static_cast<Given>(next));
  }

  template <class Function, class... Made> static void finish(Function function, Made &&...made) {
    grade_calling();
    if constexpr (same<decltype(function(static_cast<Made &&>(made)...)), void>) {
      function(static_cast<Made &&>(made)...);
      grade_returned();
      grade_put_nothing();
    } else {
      auto &&result = function(static_cast<Made &&>(made)...);
      grade_returned();
      put<bare<decltype(result)>>(result);
    }
  }
};

// An instance may hold a large table, and lasts as long as what it returns.
template <class T> struct Instance {
  T *held = nullptr;
  T &operator*() { return *(held = new T()); }
  ~Instance() { delete held; }
};

}  // namespace grade_adapter
#endif
