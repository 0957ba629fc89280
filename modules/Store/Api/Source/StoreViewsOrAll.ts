import { __ } from '#framework/i18n';
import type { Option } from '#framework/layout';
import StoreViews from './StoreViews';

/** Begins with 0, which stands for all of them. @api */
export default class StoreViewsOrAll extends StoreViews {
  override async toOptionArray(): Promise<Option[]> {
    return [{ value: 0, label: __('All store views') }, ...(await super.toOptionArray())];
  }
}
