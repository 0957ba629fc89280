import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';

export default class PageLayouts implements OptionSource {
  toOptionArray(): Option[] {
    return [
      { value: '1column', label: __('One column') },
      { value: '2columns-left', label: __('Two columns, sidebar first') },
      { value: '2columns-right', label: __('Two columns, sidebar last') },
      { value: '3columns', label: __('Three columns') },
      { value: 'empty', label: __('Without header and footer') },
    ];
  }
}
