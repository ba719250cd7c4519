export const EDITIONS = ['draft', 'rel18'] as const;

/** `draft` is the five 3GPP contributions; `rel18` is their published successors. */
export type Edition = (typeof EDITIONS)[number];
