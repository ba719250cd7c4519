/** One buffer for many uses in turn. A new one for each would pile up, since V8 is slow to free memory outside its heap. */
export class Scratch {
  private buffer = Buffer.alloc(0);

  /** Its first `length` octets, which keep what was last written there. */
  take(length: number): Buffer {
    if (length > this.buffer.length) this.buffer = Buffer.concat([this.buffer], Math.ceil(1.5 * length));
    return this.buffer.subarray(0, length);
  }

  /** The texts, one after the other, in UTF-8. */
  join(texts: Iterable<string>): Buffer {
    let length = 0;
    for (const text of texts) length += this.take(length + Buffer.byteLength(text)).write(text, length);
    return this.take(length);
  }
}
