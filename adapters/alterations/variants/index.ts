import type { Variant } from '../fault.js';

export const VARIANTS: Variant[] = [];
