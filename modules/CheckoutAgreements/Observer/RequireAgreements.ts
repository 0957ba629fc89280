import { UserError } from '#framework/error';
import type { Observer } from '#framework/event';
import type { CartSubmitted } from '#modules/Sales/Api/PlaceOrder';
import { activeAgreements } from '../Model/activeAgreements';

/** Guards every way of ordering but the merchant's own, and notes on the order what was agreed to. */
export default class RequireAgreements implements Observer<CartSubmitted> {
  async execute({ cart }: CartSubmitted): Promise<void> {
    const agreements = cart.origin === 'admin' ? [] : await activeAgreements();
    if (agreements.length === 0) return;
    const sent = cart.payment?.extensionAttributes;
    const ticked = [sent?.['agreement_ids'] ?? sent?.['agreementIds']].flat();
    const isTicked = (id: number): boolean => ticked.includes(id) || ticked.includes(String(id));
    const missing = agreements.find(({ id, needsTick }) => needsTick && !isTicked(id));
    if (missing) throw new UserError('Please agree to "%1" first. Nothing has been ordered.', missing.name);
    cart.extensionAttributes['checkout_agreements'] = agreements.map(({ id, name }) => ({ id, name }));
  }
}
