import tabs, { type Tabs } from './tabs';
import defineWidget from './widget';

/** Tabs that the arrow keys do not open. With `multipleCollapsible`, several may be open. @api */
export default defineWidget<Tabs>('accordion', { options: { openOnFocus: false } }, tabs);
