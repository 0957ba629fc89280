import { argument, type Deps } from '#framework/di';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { ButtonData, ButtonProvider } from '#modules/Ui/Api/ButtonProvider';

/** A virtual type can give it another `path`. @api */
export default class Back implements ButtonProvider {
  static inject = { path: argument('*/*/index') };
  constructor(private readonly deps: Deps<typeof Back>) {}

  getButtonData(): ButtonData {
    return { label: __('Back'), class: 'back', sort_order: 10, url: url(this.deps.path) };
  }
}
