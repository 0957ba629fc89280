import type { Deps } from 'cerise-commerce/framework/di';
import { UserError } from 'cerise-commerce/framework/error';
import { childrenNamed, requiredAttribute } from 'cerise-commerce/framework/xml';
import XmlReader from './XmlReader';

export interface Unit {
  id: string;
  /** What it measures, such as `weight`. */
  quantity: string;
  /** Its size in the quantity's base unit. */
  factor: string;
}

export default class Units {
  static inject = { reader: XmlReader };
  constructor(private readonly deps: Deps<typeof Units>) {}

  get(id: string): Unit {
    const units = this.all();
    const unit = units.find((candidate) => candidate.id === id);
    if (unit) return unit;
    const known = units.map((candidate) => candidate.id).join(', ');
    throw new UserError('There is no unit "%1". Choose from: %2.', id, known);
  }

  private all(): Unit[] {
    return childrenNamed(this.deps.reader.read(), 'quantity').flatMap((quantity) =>
      childrenNamed(quantity, 'unit').map((unit) => ({
        id: requiredAttribute(unit, 'id'),
        quantity: requiredAttribute(quantity, 'id'),
        factor: requiredAttribute(unit, 'factor'),
      })),
    );
  }
}
