import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';

export const CUSTOMER_INPUTS = [
  'text',
  'textarea',
  'number',
  'date',
  'boolean',
  'select',
  'multiselect',
] as const;

export default class InputType implements OptionSource {
  toOptionArray(): Option[] {
    const labels: Record<(typeof CUSTOMER_INPUTS)[number], string> = {
      text: __('Text'),
      textarea: __('Text area'),
      number: __('Number'),
      date: __('Date'),
      boolean: __('Yes or no'),
      select: __('Dropdown'),
      multiselect: __('Multiple choice'),
    };
    return CUSTOMER_INPUTS.map((value) => ({ value, label: labels[value] }));
  }
}
