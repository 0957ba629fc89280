import { argument, type Deps } from '#framework/di';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { ButtonData, ButtonProvider } from '#modules/Ui/Api/ButtonProvider';
import type { UiInstance } from '#modules/Ui/Api/Component';

/** Asks first. A new record has no such button. A virtual type can change its arguments. @api */
export default class Delete implements ButtonProvider {
  /** @phrases */
  static inject = {
    path: argument('*/*/delete'),
    message: argument('Delete this record? This cannot be undone.'),
    aclResource: argument<string | undefined>(undefined),
  };
  constructor(private readonly deps: Deps<typeof Delete>) {}

  getButtonData({ params, provider }: UiInstance): ButtonData | undefined {
    const id = params[provider.requestFieldName];
    if (!id) return undefined;
    return {
      label: __('Delete'),
      class: 'delete',
      sort_order: 20,
      aclResource: this.deps.aclResource,
      data_attribute: {
        'form-role': 'delete',
        'form-url': url(this.deps.path, { [provider.requestFieldName]: String(id) }),
        'form-confirm': __(this.deps.message),
      },
    };
  }
}
