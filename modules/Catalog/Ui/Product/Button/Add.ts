import type { Deps } from '#framework/di';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { ButtonData, ButtonProvider } from '#modules/Ui/Api/ButtonProvider';
import TypeOptions from '../TypeOptions';

export default class Add implements ButtonProvider {
  static inject = { types: TypeOptions };
  constructor(private readonly deps: Deps<typeof Add>) {}

  getButtonData(): ButtonData {
    const options = this.deps.types.toOptionArray().map(({ value, label }) => ({
      label,
      url: url('catalog/product/new', { type: String(value) }),
    }));
    return { label: __('Add product'), class: 'primary', url: url('catalog/product/new'), options };
  }
}
