/** A `Map` or a `WeakMap` whose values are lists. */
interface Multimap<Key, Value> {
  get(key: Key): Value[] | undefined;
  set(key: Key, values: Value[]): unknown;
}

/** Adds a value to the end of a key's list. */
export function addTo<Key, Value>(map: Multimap<Key, Value>, key: Key, value: Value): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}
