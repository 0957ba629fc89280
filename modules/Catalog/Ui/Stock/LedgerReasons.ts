import { pool, type Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';

/** A module that changes stock names its reasons in `labels`. */
export default class LedgerReasons implements OptionSource {
  static inject = { labels: pool<string>() };
  constructor(private readonly deps: Deps<typeof LedgerReasons>) {}

  toOptionArray(): Option[] {
    return Object.entries(this.deps.labels).map(([value, label]) => ({ value, label: __(label) }));
  }
}
