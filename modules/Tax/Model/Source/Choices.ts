import { __ } from '#framework/i18n';
import type { Option } from '#framework/layout';
import Regions from '../../Ui/Regions';
import { DISPLAY } from '../display';

function options(labels: Record<string, string>): Option[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}

/** The choices of the tax settings. */
export default class Choices {
  algorithm(): Option[] {
    return options({
      UNIT_BASE_CALCULATION: __('Unit price'),
      ROW_BASE_CALCULATION: __('Row total'),
      TOTAL_BASE_CALCULATION: __('Total'),
    });
  }

  basedOn(): Option[] {
    return options({
      shipping: __('Shipping address'),
      billing: __('Billing address'),
      origin: __('Shipping origin'),
    });
  }

  entered(): Option[] {
    return options({ 0: __('Excluding tax'), 1: __('Including tax') });
  }

  moment(): Option[] {
    return options({ 0: __('Before discount'), 1: __('After discount') });
  }

  taxedPrice(): Option[] {
    return options({ 0: __('Custom price if available'), 1: __('Original price only') });
  }

  oneDisplay(): Option[] {
    return options({ [DISPLAY.excluding]: __('Excluding tax'), [DISPLAY.including]: __('Including tax') });
  }

  display(): Option[] {
    return [...this.oneDisplay(), { value: DISPLAY.both, label: __('Including and excluding tax') }];
  }

  async regions(): Promise<Option[]> {
    return [{ value: '0', label: __('None') }, ...(await new Regions().toOptionArray())];
  }
}
