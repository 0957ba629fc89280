import mage from './apply/main';
import cookies from './cookies';
import $t from './translate';

/** Adds `$.mage.__`, `$.mage.cookies` and `$(element).mage(id, config)`, for code that expects them. */
export default function addHelpers($: JQueryStatic): void {
  Object.assign($, { mage: { __: $t, cookies } });
  $.fn.extend({
    mage(this: JQuery, id: string, config = {}): JQuery {
      return this.each((_index, element) => mage.applyFor(element, config, id));
    },
  });
  // An event that jQuery triggers reaches only jQuery's own listeners.
  $(document).on('contentUpdated', (event) => {
    if (!event.originalEvent) document.dispatchEvent(new Event('contentUpdated'));
  });
}
