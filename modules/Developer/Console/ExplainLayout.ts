import { serveRequest } from '#framework/application';
import { pagePolicy } from '#framework/cache';
import { currentTheme, loadConfig } from '#framework/config';
import type { Command, CommandInput, CommandOutput } from '#framework/console';
import { currentContext, resolve, runInContext, settings } from '#framework/context';
import { ADMIN_PATH, HttpRequest, StandardRouter } from '#framework/http';
import { currentLayoutMerger, renderedLayout } from '#framework/layout';
import { describeLayout } from '../Model/describeLayout';

export default class ExplainLayout implements Command {
  readonly signature = 'layout:explain <url>';
  readonly description = "Show a page's block tree, its templates' files, and who changed each node";

  async execute({ args: [address = ''] }: CommandInput, output: CommandOutput): Promise<void> {
    const request = new Request(new URL(address, settings().origin));
    const isAdmin = new URL(request.url).pathname.split('/')[1] === ADMIN_PATH;
    const area = isAdmin ? 'adminhtml' : 'frontend';
    const lines = await runInContext({ ...currentContext(), area, slots: new Map() }, async () => {
      await loadConfig();
      return isAdmin ? explainAdminPage(request) : explainStorefrontPage(request);
    });
    output.write(lines.join('\n'));
  }
}

/** Requests the page as a new visitor would, so the handles are those that its controller really adds. */
async function explainStorefrontPage(request: Request): Promise<string[]> {
  const response = await serveRequest(request);
  const rendered = renderedLayout.find();
  const status = `Status: ${[response.status, response.headers.get('location')].filter(Boolean).join(' to ')}`;
  if (!rendered) return [status, 'No layout was rendered.'];

  const { privateReasons, tags } = pagePolicy();
  const isPublic = response.headers.get('cache-control')?.startsWith('public');
  const reasons = privateReasons.join('; ') || 'it sets a cookie, or the page cache is off';
  const handles = rendered.handles.map((handle) =>
    rendered.layout.handles.includes(handle) ? handle : `(${handle})`,
  );
  return [
    status,
    isPublic ? `Cacheable, with the tags: ${[...tags].join(' ')}` : `Not cacheable, because ${reasons}`,
    `Theme: ${currentTheme()}`,
    `Handles, in brackets if no file has them: ${handles.join(' ')}`,
    ...describeLayout(rendered.layout, rendered.roots),
  ];
}

/** Nobody is signed in on the command line, so no admin controller or block is run. */
async function explainAdminPage(source: Request): Promise<string[]> {
  const request = new HttpRequest(source);
  request.path = request.path.slice(ADMIN_PATH.length + 1);
  if (!(await resolve(StandardRouter).match(request))) return ['No admin controller serves this address.'];
  const handles = ['default', request.fullActionName];
  return [
    'Not cacheable, because it is an admin page',
    `Handles, without any that the controller adds: ${handles.join(' ')}`,
    ...describeLayout(currentLayoutMerger().merge(handles), undefined),
  ];
}
