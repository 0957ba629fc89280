import { argument, type Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';
import { orderStatuses } from '../../../../Api/orderStatuses';

/** Every order status, or with the `state` argument those of one state. */
export default class Status implements OptionSource {
  static inject = { state: argument('') };
  constructor(private readonly deps: Deps<typeof Status>) {}

  async toOptionArray(): Promise<Option[]> {
    return (await orderStatuses())
      .filter(({ state }) => !this.deps.state || state === this.deps.state)
      .map(({ code, label }) => ({ value: code, label: __(label) }));
  }
}
