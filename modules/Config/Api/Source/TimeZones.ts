import type { Option, OptionSource } from '#framework/layout';

/** @api */
export default class TimeZones implements OptionSource {
  toOptionArray(): Option[] {
    const zones = new Set(['UTC', ...Intl.supportedValuesOf('timeZone')]);
    return [...zones].map((zone) => ({ value: zone, label: zone.replaceAll('_', ' ') }));
  }
}
