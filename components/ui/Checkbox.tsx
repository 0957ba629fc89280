import type { ComponentProps, ReactNode } from 'react';

/** A box that sends "1", unless it is given another `value`. @api */
export function Checkbox({ label, ...input }: { label: string } & ComponentProps<'input'>): ReactNode {
  return (
    <label className="field choice">
      <input type="checkbox" value="1" {...input} />
      <span className="label">{label}</span>
    </label>
  );
}
