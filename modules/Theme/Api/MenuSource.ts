/** @api */
export interface MenuItem {
  label: string;
  url: string;
  /** Whether the current page is this item or lies below it. */
  isActive?: boolean;
  children: readonly MenuItem[];
}

/** Supplies items of the main menu. Add one to the `sources` of `Cerise\Theme\Block\Html\Topmenu`. @api */
export interface MenuSource {
  items(): Promise<readonly MenuItem[]>;
}
