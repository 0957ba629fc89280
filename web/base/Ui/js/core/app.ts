import type { Data } from 'mage/utils/objects';
import { trustTemplates } from 'mage/utils/template';
import bindScopes from '../lib/knockout/bootstrap';
import layout, { type LayoutNodes } from './renderer/layout';
import types from './renderer/types';

/** The `data` of a node, or of its `config`, at any depth of the tree. */
const NODE_DATA = /^components\.[^.]+(\.children\.[^.]+)*(\.config)?\.data$/;

/**
 * Starts the components that the server declared, and binds the page's scopes to them.
 * `${ }` is live in `config`, except in a component's `data` and under `__disableTmpl`.
 * @api
 */
export default function app(config: { types?: Record<string, Data>; components?: LayoutNodes }): void {
  trustTemplates(config, (path) => NODE_DATA.test(path));
  types.set(config.types);
  layout(config.components);
  bindScopes();
}
