import type { StoreView } from '#framework/context';
import { UserError } from '#framework/error';
import { allowedCurrencies } from '../../../Api/currency';

export default class DefaultCurrency {
  afterSave(code: string, scope: { store: StoreView }): void {
    if (allowedCurrencies(scope.store).includes(code)) return;
    throw new UserError(
      'First add %1 to the currencies that shoppers can choose (currency/options/allow).',
      code,
    );
  }
}
