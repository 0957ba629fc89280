import type { Option, OptionSource } from '#framework/layout';
import { CONDITION_NAMES, conditionLabel } from '../../Tablerate/conditions';

export default class Tablerate implements OptionSource {
  toOptionArray(): Option[] {
    return CONDITION_NAMES.map((value) => ({ value, label: conditionLabel(value) }));
  }
}
