/** One public warning, before segmentation. */
export interface Warning {
  /** 6: ETWS primary notification. 7: ETWS secondary notification. 8: CMAS. */
  sib: 6 | 7 | 8;
  messageId: number;
  serial: number;
  /** SIB6: two octets in hex, TS 23.041 9.3.24. */
  warningType?: string;
  /** SIB7 and SIB8: the data coding scheme. */
  dcs?: number;
  /** SIB7 and SIB8: the CB data of TS 23.041 9.4.2.2.5, in hex. */
  contents?: string;
  /** SIB8: the warning area coordinates, in hex. */
  coordinates?: string;
}

/** An ordinary UE discards an `etws-test` message. */
export type IdentifierClass = 'etws' | 'etws-test' | 'cmas' | 'not-a-warning';

/** TS 23.041 9.4.1.2.2. Values that networks may not yet send count as no warning. */
export function classifyIdentifier(messageId: number): IdentifierClass {
  const within = (first: number, last: number): boolean => messageId >= first && messageId <= last;
  if (messageId === 4355 || messageId === 4422) return 'etws-test';
  if (within(4352, 4359) || within(4412, 4421)) return 'etws';
  return within(4370, 4411) ? 'cmas' : 'not-a-warning';
}
