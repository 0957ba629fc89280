const CANONICAL = /^[-+]?(\d+(\.\d*)?|\.\d+)$/;

function decimalMark(language: string): string {
  const parts = new Intl.NumberFormat(language, { numberingSystem: 'latn' }).formatToParts(1.5);
  return parts.find((part) => part.type === 'decimal')?.value ?? '.';
}

/**
 * What somebody typed, with a point for decimals and no grouping. Text that is no number in their
 * language comes back as it is, for validation to refuse: "12,50" in English must never become 1250.
 */
function parse(typed: string, language: string): string {
  const text = typed.trim();
  const mark = decimalMark(language);
  const [whole = '', fraction, ...rest] = text.split(mark);
  const group = mark === '.' ? `[,'’\\s]` : `[.'’\\s]`;
  const isGrouped = new RegExp(`^[-+]?[1-9]\\d{0,2}(${group}\\d{2,3})*${group}\\d{3}$`).test(whole);
  const digits = isGrouped ? whole.replace(new RegExp(group, 'g'), '') : whole;
  const number = fraction === undefined ? digits : `${digits}.${fraction}`;
  return rest.length === 0 && CANONICAL.test(number) ? number : text;
}

/** A stored number for editing: every significant digit, and at least `minDigits` decimals. */
function format(value: unknown, language: string, minDigits = 0): string {
  const text = String(value ?? '');
  if (!CANONICAL.test(text)) return text;
  const [whole, fraction = ''] = text.split('.');
  const decimals = fraction.replace(/0+$/, '').padEnd(minDigits, '0');
  return (whole || '0') + (decimals && decimalMark(language) + decimals);
}

export default { parse, format };
