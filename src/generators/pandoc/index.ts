import type { Generator } from '../../site/generator.js';
import { PANDOC_ANCHORS } from './anchors.js';
import { PANDOC } from './traits.js';

export const pandoc: Generator = {
  traits: PANDOC,
  anchorStyle: PANDOC_ANCHORS,
  isConverter: true,
};
