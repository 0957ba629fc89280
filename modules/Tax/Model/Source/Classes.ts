import { argument, type Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import type { Choice } from '#modules/Eav/Api/attribute';
import { TaxClasses, type TaxClass } from '../../Api/TaxClasses';

export default class Classes {
  static inject = {
    classes: TaxClasses,
    type: argument<TaxClass['classType']>('PRODUCT'),
    offersNone: argument(false),
  };
  constructor(private readonly deps: Deps<typeof Classes>) {}

  async toOptionArray(): Promise<Choice[]> {
    const classes = await this.deps.classes.list(this.deps.type);
    const options = classes.map(({ classId, className }) => ({ value: classId, label: className }));
    return this.deps.offersNone ? [{ value: 0, label: __('None') }, ...options] : options;
  }
}
