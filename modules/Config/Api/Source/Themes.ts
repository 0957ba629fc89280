import { currentContext } from '#framework/context';
import type { Option, OptionSource } from '#framework/layout';
import { BASE_THEME, type ViewArea } from '#framework/module';

function themesOf(area: ViewArea): Option[] {
  const installed = currentContext().runtime.registry.themes.filter((theme) => theme.area === area);
  return [
    { value: BASE_THEME, label: 'Cerise' },
    ...installed.map(({ id, title }) => ({ value: id, label: title })),
  ];
}

/** The installed storefront themes. @api */
export default class Themes implements OptionSource {
  toOptionArray(): Option[] {
    return themesOf('frontend');
  }

  ofAdmin(): Option[] {
    return themesOf('adminhtml');
  }
}
