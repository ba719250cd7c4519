export function octetRange([first, last]: readonly [number, number]): string {
  return first === last ? `${first}` : `${first}-${last}`;
}

/** "relay service code (octets 2-4)". */
export function fieldPlace({ field, octets }: { field: string; octets?: [number, number] }): string {
  return octets ? `${field} (octet${octets[0] === octets[1] ? '' : 's'} ${octetRange(octets)})` : field;
}
