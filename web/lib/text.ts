type OnLoad = ((text: string) => void) & { error(error: unknown): void };

async function fetchText(url: string): Promise<string> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered with status ${response.status}.`);
  return response.text();
}

/** The plugin behind `text!`. Templates are built into modules, and any other file is fetched. @api */
export default {
  load(name: string, localRequire: AmdRequire, onLoad: OnLoad): void {
    const isUrl = /^(\/|https?:)/.test(name);
    if (name.endsWith('.html') && !isUrl) localRequire([name], onLoad, onLoad.error);
    else fetchText(isUrl ? name : localRequire.toUrl(name)).then(onLoad, onLoad.error);
  },
};
