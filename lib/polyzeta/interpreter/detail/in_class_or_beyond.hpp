#pragma once

#include "polyzeta/core/error.hpp"

namespace polyzeta::detail {

/// The result of the exact class, or if that refuses the input, that of the wider scale. The latter hands each part
/// to the exact class first, so a fault that it cannot get round comes back with the same message.
template <class InClass, class Beyond>
auto in_class_or_beyond(InClass in_class, Beyond beyond) {
  try {
    return in_class();
  } catch (const LimitError&) {
    throw;
  } catch (const InputError&) {
    return beyond();
  }
}

}  // namespace polyzeta::detail
