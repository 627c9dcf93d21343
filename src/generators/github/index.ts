import type { Generator } from '../../site/generator.js';
import { GITHUB_ANCHORS } from './anchors.js';
import { Repository } from './repository.js';
import { GITHUB } from './traits.js';

export const github: Generator = {
  traits: GITHUB,
  anchorStyle: GITHUB_ANCHORS,
  linksOutsideSite: (files) => new Repository(files),
};
