/** Stores a value and returns it. A full cache starts afresh, which costs hits nothing, unlike tracking their age. */
export function remember<K, V>(cache: Map<K, V>, key: K, value: V, limit: number): V {
  if (cache.size >= limit) cache.clear();
  cache.set(key, value);
  return value;
}
