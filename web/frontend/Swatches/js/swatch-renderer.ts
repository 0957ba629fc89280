import Configurable, { type Selection } from 'Cerise_ConfigurableProduct/js/configurable';

/**
 * Also names the chosen option beside each attribute's label.
 * @example define(() => (Renderer) => class extends Renderer { onChange() { super.onChange(); } });
 * @api
 */
export default class SwatchRenderer extends Configurable {
  override rebuild(): Selection {
    const selection = super.rebuild();
    for (const attribute of this.element.querySelectorAll('.swatch-attribute')) {
      const chosen = attribute.querySelector('input:checked');
      attribute.querySelector('.swatch-attribute-selected-option')?.replaceChildren(chosen?.ariaLabel ?? '');
    }
    return selection;
  }
}
