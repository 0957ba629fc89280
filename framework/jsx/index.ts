// Templates are compiled against this folder in place of React's own JSX runtime.
export { createElement } from './elements';
export { inlineScripts } from './Script';
