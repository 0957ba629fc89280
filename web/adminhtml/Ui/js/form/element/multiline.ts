import Abstract, { type Field } from 'Cerise_Ui/js/form/element/abstract';

/** A list of `size` lines, such as a street. @api */
export interface Multiline extends Field<string[]> {
  size: number;
  getLineNumbers(): number[];
  getLine(index: number): string;
  setLine(index: number, text: string): void;
}

export default Abstract.extend<Multiline>({
  defaults: { elementTmpl: 'ui/form/element/multiline', size: 2 },

  normalizeData(value) {
    if (typeof value === 'object') return Object.values(value ?? []) as string[];
    return value ? String(value).split('\n') : [];
  },

  getLineNumbers() {
    return [...Array(Math.max(Number(this.size), this.initialValue.length)).keys()];
  },

  getLine(index) {
    return (this.value() as string[] | null)?.[index] ?? '';
  },

  setLine(index, text) {
    this.value(this.getLineNumbers().map((line) => (line === index ? text : this.getLine(line))));
  },
});
