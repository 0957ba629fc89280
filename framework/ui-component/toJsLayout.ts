import { disableTemplates } from './disableTemplates';
import { everyNode, type UiNode } from './UiNode';

/** What `Cerise_Ui/js/core/app` starts from. */
export interface JsLayout {
  types: Record<string, object>;
  components: Record<string, object>;
}

/** Settings that only the server reads. */
const SERVER_KEYS = ['aclResource', 'remove', 'reverseMetadataMerge', 'pageTemplate'];

function toJsNode({ name, tag, config, children, authored }: UiNode): object {
  const { dataScope, ...others } = config;
  for (const key of SERVER_KEYS) delete others[key];
  if (tag === 'dataSource') delete others['dataProvider'];
  return {
    type: tag,
    name,
    dataScope,
    config: disableTemplates(others, authored),
    children: children.length > 0 ? byName(children) : undefined,
  };
}

function byName(nodes: readonly UiNode[]): Record<string, object> {
  return Object.fromEntries(nodes.map((node) => [node.name, toJsNode(node)]));
}

/** The root's name is doubled, the data source stands beside it, and every other node waits for that source. */
export function toJsLayout(root: UiNode, source: UiNode): JsLayout {
  const {
    provider = `${root.name}.${source.name}`,
    deps = provider,
    buttons: _buttons,
    ...config
  } = root.config;
  const visible = { ...root, config, children: root.children.filter((child) => child !== source) };
  const inherited = { provider, deps: [deps].flat() };
  return {
    types: Object.fromEntries(everyNode(visible).map((node) => [node.tag, inherited])),
    components: { [root.name]: { children: byName([visible, source]) } },
  };
}
