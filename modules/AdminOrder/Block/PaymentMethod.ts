import type { Deps } from '#framework/di';
import type { OfferedMethod } from '#modules/Payment/Api/PaymentMethods';
import Drafts from '../Model/Drafts';
import Area, { type AreaData } from './Area';

/** A child whose alias is a method's code is that method's form. */
export default class PaymentMethod extends Area {
  static template = 'Cerise_AdminOrder::create/payment-method';
  static inject = { drafts: Drafts };
  declare protected readonly deps: Deps<typeof PaymentMethod>;

  override async load(): Promise<AreaData & { methods: OfferedMethod[] }> {
    const data = await super.load();
    return { ...data, methods: await this.deps.drafts.paymentMethods(data.cart, data.totals) };
  }
}
