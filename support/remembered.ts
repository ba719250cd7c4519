/** A pure function that works each answer out once. It forgets them all when it holds `most`. */
export function remembered<Result, Key extends string | number = string>(
  compute: (key: Key) => Result,
  most = 1024,
): (key: Key) => Result {
  const known = new Map<Key, Result>();
  return (key) => {
    let result = known.get(key);
    if (result !== undefined) return result;
    if (known.size >= most) known.clear();
    known.set(key, (result = compute(key)));
    return result;
  };
}
