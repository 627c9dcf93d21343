import type { Traits } from '../../engine/target.js';
import { MDX } from '../mdx/traits.js';

export const DOCUSAURUS: Traits = { ...MDX, label: 'Docusaurus' };
