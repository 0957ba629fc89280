import { pool, type Deps } from 'cerise-commerce/framework/di';
import { UserError } from 'cerise-commerce/framework/error';
import { Decimal, type Amount } from 'cerise-commerce/modules/Directory/Api/money';
import Units from './Units';

interface Format {
  unit: string;
  digits: number;
}

/** Writes each quantity in one preferred unit. */
export default class UnitSystem {
  static inject = { units: Units, formats: pool<Format>() };
  constructor(private readonly deps: Deps<typeof UnitSystem>) {}

  express(amount: Amount, unitId: string): string {
    const from = this.deps.units.get(unitId);
    const format = this.deps.formats[from.quantity];
    if (!format) throw new UserError('This system has no unit of %1.', from.quantity);
    const to = this.deps.units.get(format.unit);
    const converted = new Decimal(amount).times(from.factor).dividedBy(to.factor);
    return `${converted.toDecimalPlaces(format.digits).toString()} ${to.id}`;
  }
}
