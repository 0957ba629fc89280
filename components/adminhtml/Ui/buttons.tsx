import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import { mageInit, type PropsOf } from '#framework/layout';
import type { ButtonData } from '#modules/Ui/Api/ButtonProvider';
import type Buttons from '#modules/Ui/Block/Buttons';

function dataAttributes({
  url,
  post,
  confirm,
  on_click,
  data_attribute,
}: ButtonData): Record<string, string> {
  const data = { ...data_attribute };
  if (post || confirm || on_click) {
    const action = { href: url, post, confirm, onClick: on_click };
    data['mage-init'] = { ...(data['mage-init'] as object), 'Cerise_Ui/js/grid/page-button': action };
  }
  const text = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));
  return Object.fromEntries(Object.entries(data).map(([name, value]) => [`data-${name}`, text(value)]));
}

function styleOf(button: ButtonData): string {
  const classes = button.class?.split(' ') ?? [];
  if (classes.includes('primary')) return 'action-primary';
  return classes.includes('back') ? 'action-tertiary' : 'action-secondary';
}

function Action({ button, style }: { button: ButtonData; style: string }): ReactNode {
  const { id, label, url, post, confirm } = button;
  const common = { id, className: `${style} ${button.class ?? ''}`.trim(), ...dataAttributes(button) };
  if (url && !post && !confirm) {
    return (
      <a href={url} {...common}>
        {label}
      </a>
    );
  }
  return (
    <button type="button" {...common}>
      {label}
    </button>
  );
}

function SplitButton({ button }: { button: ButtonData }): ReactNode {
  return (
    <div className="actions-split">
      <Action button={button} style={styleOf(button)} />
      <details className="ui-dropdown" {...mageInit({ 'Cerise_Ui/js/grid/dropdown': {} })}>
        <summary className={styleOf(button)} aria-label={__('More options: %1', button.label)}>
          <span className="icon icon-chevron-down" aria-hidden="true" />
        </summary>
        <div className="ui-dropdown-panel admin-popover">
          {button.options?.map((option) => (
            <Action key={option.label} button={option} style="admin-popover-item" />
          ))}
        </div>
      </details>
    </div>
  );
}

export default function PageButtons({ buttons }: PropsOf<Buttons>): ReactNode {
  if (buttons.length === 0) return null;
  return (
    <div className="page-actions-buttons">
      {buttons.map((button) =>
        button.options?.length ? (
          <SplitButton key={button.id} button={button} />
        ) : (
          <Action key={button.id} button={button} style={styleOf(button)} />
        ),
      )}
    </div>
  );
}
