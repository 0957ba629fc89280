import { createHash } from 'node:crypto';
import { url } from '#framework/http';
import { Block, type Page } from '#framework/layout';
import { colorStyles } from '../../Model/colorStyles';

/** Links the merchant's colours. The address changes with them, so no browser keeps the old ones. */
export default class Colors extends Block {
  prepare(page: Page): void {
    const styles = colorStyles();
    if (styles === '') return;
    const version = createHash('sha1').update(styles).digest('hex').slice(0, 10);
    page.addLink({ rel: 'stylesheet', href: url('theme/colors/index', { version }) });
  }
}
