import type { Visitor } from '#testing/Visitor';

/** Opens a form's page as the browser would: its data, and the configuration of each component by name. */
export async function openForm(admin: Visitor, path: string) {
  const html = await admin.html(path);
  const scripts = [...html.matchAll(/<script type="text\/x-magento-init">(.*?)<\/script>/gs)];
  const app = scripts
    .map(([, text]) => JSON.parse(text as string)['*']?.['Cerise_Ui/js/core/app'])
    .find(Boolean);
  if (!app) throw new Error(`${path} has no form: ${html.replace(/<[^>]+>/g, ' ').slice(-500)}`);
  const nodes: Record<string, any> = {};
  const collect = (children: Record<string, any> = {}) => {
    for (const [name, node] of Object.entries(children)) {
      nodes[node.type === 'dataSource' ? 'source' : name] = node.config;
      collect(node.children);
    }
  };
  collect(app.components);

  const { data, submit_url: submitUrl, requestParams } = nodes.source;
  const inheriting = Object.entries(nodes).filter(([, config]) => config?.service);
  data.use_default = Object.fromEntries(inheriting.map(([name, config]) => [name, Number(config.disabled)]));
  admin.headers['x-form-submit'] = 'navigate';
  const save = () => admin.json('POST', `${submitUrl}?${new URLSearchParams(requestParams)}`, data);
  return { data, nodes, save };
}
