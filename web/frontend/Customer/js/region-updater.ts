interface Country {
  value: string;
  isRegionRequired: boolean;
  isPostcodeRequired: boolean;
  regions: { value: string; label: string }[];
}

function setRequired(input: HTMLInputElement, isRequired: boolean): void {
  input.required = isRequired;
  input.closest('.field')?.classList.toggle('required', isRequired);
}

function setShown(control: Element, isShown: boolean): void {
  Object.assign(control.closest('fieldset') ?? {}, { hidden: !isShown, disabled: !isShown });
}

/** Makes an address form's region and postal code follow its country. */
export default function regionUpdater({ countries }: { countries: Country[] }, form: HTMLFormElement): void {
  const control = <Control>(name: string): Control => form.elements.namedItem(name) as Control;
  const countrySelect = control<HTMLSelectElement>('country_id');
  const list = control<HTMLSelectElement>('region_id');
  const text = control<HTMLInputElement>('region');

  const follow = (): void => {
    const country = countries.find(({ value }) => value === countrySelect.value);
    if (!country) return;
    const chosen = list.value;
    list.length = 1;
    list.append(
      ...country.regions.map(({ value, label }) => new Option(label, value, false, value === chosen)),
    );
    setShown(list, country.regions.length > 0);
    setShown(text, country.regions.length === 0);
    setRequired(text, country.isRegionRequired);
    setRequired(control('postcode'), country.isPostcodeRequired);
  };
  countrySelect.addEventListener('change', () => {
    text.value = '';
    follow();
  });
  // The country may have been changed before this script arrived.
  follow();
}
