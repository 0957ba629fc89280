import type { Deps } from '#framework/di';
import { FieldError } from '#framework/error';
import type { Observer } from '#framework/event';
import type { CustomerGroup } from '#modules/CustomerGroup/Api/CustomerGroups';
import { TaxClasses } from '../Api/TaxClasses';

/** A group with an unknown class would quietly pay no tax. */
export default class CheckGroupClass implements Observer<{ group: CustomerGroup }> {
  static inject = { classes: TaxClasses };
  constructor(private readonly deps: Deps<typeof CheckGroupClass>) {}

  async execute({ group }: { group: CustomerGroup }): Promise<void> {
    const classes = await this.deps.classes.list('CUSTOMER');
    if (classes.some(({ classId }) => classId === group.taxClassId)) return;
    throw new FieldError('taxClassId', 'There is no customer tax class with the id %1.', group.taxClassId);
  }
}
