/** The UE does not support a primitive: error -32001 on the wire, and `inconc` for the case. */
export class UnsupportedPrimitive extends Error {
  override readonly name = 'UnsupportedPrimitive';
}

/** The UE or its adapter crashed, hung or broke the protocol: `error` for the case. */
export class AdapterError extends Error {
  override readonly name = 'AdapterError';
}
