import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';
import type { InputType } from '#modules/Eav/Api/attribute';

export default class InputTypes implements OptionSource {
  toOptionArray(): Option[] {
    const labels: Record<InputType, string> = {
      text: __('Text'),
      textarea: __('Long text'),
      texteditor: __('Formatted text'),
      select: __('Dropdown'),
      multiselect: __('Multiple choice'),
      swatch_visual: __('Color or picture swatch'),
      swatch_text: __('Text swatch'),
      boolean: __('Yes or no'),
      number: __('Number'),
      price: __('Price'),
      weight: __('Weight'),
      date: __('Date'),
      datetime: __('Date and time'),
      media_image: __('Picture'),
    };
    return Object.entries(labels).map(([value, label]) => ({ value, label }));
  }
}
