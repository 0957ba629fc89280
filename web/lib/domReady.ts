function domReady(callback: (ready: Document) => void): void {
  if (document.readyState !== 'loading') callback(document);
  else document.addEventListener('DOMContentLoaded', () => callback(document), { once: true });
}

/** A function, and the plugin behind `domReady!`. @api */
export default Object.assign(domReady, {
  load: (_name: string, _require: AmdRequire, onLoad: (ready: Document) => void): void => domReady(onLoad),
});
