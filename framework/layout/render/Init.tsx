import type { ReactNode } from 'react';
import { scriptJson } from '#framework/http';

/** AMD ids and their configuration. */
type Components = Readonly<Record<string, object>>;

/**
 * Starts AMD components on the element that it is spread onto.
 * @example <div {...mageInit({ collapsible: { active: true } })}>
 * @api
 */
export function mageInit(components: Components): { 'data-mage-init': string } {
  return { 'data-mage-init': JSON.stringify(components) };
}

/** Starts AMD components on every element that matches `selector`, or once for `*`. @api */
export function MagentoInit(props: { selector?: string; components: Components }): ReactNode {
  const json = scriptJson({ [props.selector ?? '*']: props.components });
  return <script type="text/x-magento-init" dangerouslySetInnerHTML={{ __html: json }} />;
}
