import type { Observable } from 'knockout';
import $t from 'mage/translate';
import registry from 'uiRegistry';
import type { DynamicRows } from 'Cerise_Ui/js/dynamic-rows/dynamic-rows';
import Abstract, { type Field } from 'Cerise_Ui/js/form/element/abstract';
import numbers from 'Cerise_Ui/js/form/locale/numbers';
import matrix, { type Combination, type Variant } from './matrix';

interface Axis {
  code: string;
  label: string;
  options: { id: number; label: string; color: string }[];
}

/** Its value is the codes of the chosen attributes. Which of their values are ticked follows from the rows. */
export interface VariantGenerator extends Field<string[]> {
  attributes: Axis[];
  list: Observable<DynamicRows | undefined>;
  priceForAll: Observable<string>;
  qtyForAll: Observable<string>;
  /** Variants that were taken out, so that ticking a value again brings back what they held. */
  removed: Variant[];

  getCodes(): string[];
  getAxes(): Axis[];
  getUnused(): Axis[];
  getVariants(): Variant[];
  setVariants(variants: Variant[]): void;
  createVariant(options: Combination, model?: Variant): Variant;
  isChosen(code: string, optionId: number): boolean;
  toggle(code: string, optionId: number): void;
  addAxis(field: VariantGenerator, event: Event): void;
  removeAxis(code: string): void;
  countMissing(): number;
  addMissing(): void;
  applyToAll(): void;
}

export default Abstract.extend<VariantGenerator>({
  defaults: { elementTmpl: 'Cerise_ConfigurableProduct/variant-generator', priceForAll: '', qtyForAll: '' },

  initialize() {
    this._super();
    this.removed = [];
    registry.get<DynamicRows>(this.name.replace(/[^.]+$/, 'variants'), (list) => this.list(list));
    return this;
  },

  initObservable() {
    this._super();
    return this.observe('list priceForAll qtyForAll');
  },

  normalizeData(value) {
    return Object.values(value || []) as string[];
  },

  getCodes() {
    return this.value() as string[];
  },

  getAxes() {
    return this.getCodes().flatMap((code) => this.attributes.filter((axis) => axis.code === code));
  },

  getUnused() {
    return this.attributes.filter(({ code }) => !this.getCodes().includes(code));
  },

  getVariants() {
    this.list()?.places();
    return (this.list()?.getRows() ?? []) as Variant[];
  },

  setVariants(variants) {
    const titleOf = ({ options }: Variant): string =>
      this.getAxes()
        .flatMap(({ code, options: all }) => all.find(({ id }) => id === options[code])?.label ?? [])
        .join(' / ');
    const titled = (one: Variant): Variant =>
      one['title'] === titleOf(one) ? one : { ...one, title: titleOf(one) };
    this.removed = [...this.getVariants().filter((variant) => !variants.includes(variant)), ...this.removed];
    this.list()?.setRows(variants.map(titled));
    this.error('');
  },

  createVariant(options, model) {
    const key = matrix.keyOf(options, this.getCodes());
    const isInUse = ({ id }: Variant): boolean =>
      id !== undefined && this.getVariants().some((one) => one['id'] === id);
    const earlier = this.removed.find(
      (one) => matrix.keyOf(one.options, this.getCodes()) === key && !isInUse(one),
    );
    return earlier
      ? { ...earlier, options }
      : { options, sku: '', price: model?.['price'] ?? '', qty: '', picture: [] };
  },

  isChosen(code, optionId) {
    return this.getVariants().some(({ options }) => options[code] === optionId);
  },

  toggle(code, optionId) {
    const variants = this.getVariants();
    this.setVariants(
      this.isChosen(code, optionId)
        ? matrix.removeValue(variants, code, optionId)
        : matrix.addValue(variants, code, optionId, this.createVariant.bind(this)),
    );
  },

  addAxis(_field, { target }) {
    const select = target as HTMLSelectElement;
    const code = select.value;
    select.value = '';
    if (!code) return;
    this.value([...this.getCodes(), code]);
    document.querySelector<HTMLElement>(`#${CSS.escape(`${this.uid}-${code}`)} input`)?.focus();
  },

  removeAxis(code) {
    this.value(this.getCodes().filter((other) => other !== code));
    this.setVariants(matrix.removeAttribute(this.getVariants(), code));
  },

  countMissing() {
    return matrix.missing(this.getVariants()).length;
  },

  addMissing() {
    const variants = this.getVariants();
    const added = matrix.missing(variants).map((options) => this.createVariant(options, variants[0]));
    this.setVariants([...variants, ...added]);
  },

  applyToAll() {
    const typed = Object.entries({ price: this.priceForAll(), qty: this.qtyForAll() })
      .filter(([, text]) => text.trim() !== '')
      .map(([name, text]) => [name, numbers.parse(text, document.documentElement.lang || 'en')]);
    if (typed.length === 0 || typed.some(([, text]) => Number.isNaN(Number(text)))) {
      return void this.error($t('Enter a price or a quantity to give every variant.'));
    }
    this.setVariants(this.getVariants().map((variant) => ({ ...variant, ...Object.fromEntries(typed) })));
    this.priceForAll('').qtyForAll('');
  },
});
