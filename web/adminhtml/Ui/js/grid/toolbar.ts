import Part, { type GridPart } from './part';

export interface Toolbar extends GridPart {
  /** The children that name no region, such as an extension's own button. */
  unplaced(): unknown[];
}

export default Part.extend<Toolbar>({
  defaults: { template: 'ui/grid/toolbar' },

  unplaced() {
    return this.elems().filter((child) => !(child as { displayArea?: string }).displayArea);
  },
});
