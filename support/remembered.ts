/** A pure function that works each answer out once. It forgets them all when it holds `most`. */
export function remembered<Result>(compute: (text: string) => Result, most = 1024): (text: string) => Result {
  const known = new Map<string, Result>();
  return (text) => {
    let result = known.get(text);
    if (result !== undefined) return result;
    if (known.size >= most) known.clear();
    known.set(text, (result = compute(text)));
    return result;
  };
}
