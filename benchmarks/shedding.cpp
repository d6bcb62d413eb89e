// The constant model for TMB, on fish pooled by time at liberty.
#include <TMB.hpp>

template <class Type>
Type objective_function<Type>::operator()() {
  DATA_VECTOR(years);
  DATA_VECTOR(both);
  DATA_VECTOR(one);
  DATA_UPDATE(both);
  DATA_UPDATE(one);
  PARAMETER(alpha);
  PARAMETER(lambda);
  vector<Type> kept = alpha * exp(-lambda * years);
  vector<Type> p = kept / (Type(2) - kept);
  vector<Type> miss = Type(1) - p;
  return -(both * log(p) + one * log(miss)).sum();
}
