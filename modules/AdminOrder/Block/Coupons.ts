import { couponManagement } from '../Model/Form/applyCoupon';
import Area, { type AreaData } from './Area';

export default class Coupons extends Area {
  static template = 'Cerise_AdminOrder::create/coupons';

  override async load(): Promise<AreaData & { isOffered: boolean }> {
    return { ...(await super.load()), isOffered: couponManagement() !== undefined };
  }
}
