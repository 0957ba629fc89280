import type { ComponentProps, ReactNode } from 'react';

export function Entry({ label, ...input }: { label: string } & ComponentProps<'input'>): ReactNode {
  return (
    <div className="admin__field">
      <label className="admin__field-label" htmlFor={input.name}>
        {label}
      </label>
      <input {...input} id={input.name} className="admin__control-text" required />
    </div>
  );
}

export function Refusal({ text }: { text?: string }): ReactNode {
  if (!text) return null;
  return (
    <div className="message message-error" role="alert">
      {text}
    </div>
  );
}
