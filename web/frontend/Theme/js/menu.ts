/** The menus work without this. It closes an open dropdown on Escape, and when a click or the focus goes elsewhere. */
export default function menu(): void {
  const openDropdowns = (): HTMLDetailsElement[] => [
    ...document.querySelectorAll<HTMLDetailsElement>(
      '.switcher[open], .nav-sections:not(:popover-open) details[open]',
    ),
  ];
  const closeOthers = ({ target }: Event): void => {
    for (const dropdown of openDropdowns()) {
      const whole = dropdown.closest('.switcher, .level0');
      if (!whole?.contains(target as Node)) dropdown.open = false;
    }
  };
  document.addEventListener('click', closeOthers);
  document.addEventListener('focusin', closeOthers);
  document.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    for (const dropdown of openDropdowns()) {
      dropdown.open = false;
      dropdown.querySelector('summary')?.focus();
    }
  });
}
