import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';
import { widgetTypes } from '../Model/widgetTypes';

export default class TypeOptions implements OptionSource {
  toOptionArray(): Option[] {
    const options = widgetTypes().map(({ id, label }) => ({ value: id, label: __(label) }));
    return options.sort((first, second) => first.label.localeCompare(second.label));
  }
}
