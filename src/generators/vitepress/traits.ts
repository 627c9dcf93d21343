import type { Traits } from '../../engine/target.js';
import { COMMONMARK } from '../commonmark/traits.js';

export const VITEPRESS: Traits = { ...COMMONMARK, label: 'VitePress', vue: true, strictInlineComments: true };
