import { currentTimeZone } from '#framework/i18n';
import type { UiNode } from '#framework/ui-component';
import Field from './Field';

export default class DateField extends Field {
  override prepareView({ config }: UiNode): void {
    config['timeZone'] ??= currentTimeZone();
  }
}
