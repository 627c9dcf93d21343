import type { Traits } from '../../engine/target.js';
import { COMMONMARK } from '../commonmark/traits.js';

export const MDBOOK: Traits = { ...COMMONMARK, label: 'mdBook', repairsHtml: true, warnsOfUnclosedTags: true };
