/** The text of `JSON.stringify`, with a part for each item of the outermost lists, so that it is never held whole. */
export function* jsonParts(value: unknown, indent = '', margin = ''): Generator<string> {
  const [lineEnd, inner] = [indent && '\n', margin + indent];
  const whole = (item: unknown, at: string): string =>
    (JSON.stringify(item, undefined, indent) ?? 'null').replaceAll('\n', `\n${at}`);
  const members = typeof value === 'object' && value && !('toJSON' in value) ? Object.entries(value) : [];
  const isList = Array.isArray(value);
  const present = isList ? members : members.filter(([, member]) => member !== undefined);
  if (present.length === 0) return yield whole(value, margin);

  for (const [index, [key, member]] of present.entries()) {
    const lead = `${index > 0 ? ',' : isList ? '[' : '{'}${lineEnd}${inner}`;
    if (isList) yield lead + whole(member, inner);
    else {
      yield `${lead}${JSON.stringify(key)}:${indent && ' '}`;
      yield* jsonParts(member, indent, inner);
    }
  }
  yield `${lineEnd}${margin}${isList ? ']' : '}'}`;
}

/** As `jsonParts`, with a line end. */
export function* jsonText(value: unknown, indent = ''): Generator<string> {
  yield* jsonParts(value, indent);
  yield '\n';
}
