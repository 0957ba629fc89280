import { __ } from '#framework/i18n';
import type { Choice, OptionSource } from '#modules/Eav/Api/attribute';
import { VISIBILITY } from '../../Api/product';

export default class Visibility implements OptionSource {
  toOptionArray(): Choice[] {
    return [
      { value: VISIBILITY.none, label: __('Not Visible Individually') },
      { value: VISIBILITY.catalog, label: __('Catalog') },
      { value: VISIBILITY.search, label: __('Search') },
      { value: VISIBILITY.both, label: __('Catalog, Search') },
    ];
  }
}
