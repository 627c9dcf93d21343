import type { AnchorStyle } from '../../document/anchors/index.js';
import { THEME_IDS } from '../../site/links/anchor-styles.js';
import { REMARK_ANCHORS } from '../mdx/anchors.js';

export const ASTRO_ANCHORS: AnchorStyle = {
  ...REMARK_ANCHORS,
  readings: ['typeset', 'withoutFinalMarks'],
  builtInIds: `${THEME_IDS}|_top|starlight__.+|tab-(?:panel-)?[\\d-]+`,
  plainComponents:
    'Aside|Badge|Card|CardGrid|Code|FileTree|Fragment|Icon|Image|LinkButton|LinkCard|Picture|Steps|TabItem|Tabs',
};
