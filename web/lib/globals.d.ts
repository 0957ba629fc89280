declare module '*.html' {
  const text: string;
  export default text;
}
declare module 'domReady!';
declare module 'jquery/ui';

interface AmdRequire {
  <Values extends unknown[]>(
    ids: readonly string[],
    onLoad?: (...values: Values) => void,
    onError?: (error: Error) => void,
  ): void;
  config(config: object): void;
  defined(id: string): boolean;
  toUrl(id: string): string;
}

declare const require: AmdRequire;

/** What the built code needs from the loader. */
interface CeriseAmd {
  phrases: Map<string, string>;
  /** The strings in which `${ }` may be evaluated: those that stand in source code or XML. */
  templates: Set<string>;
  register(phrases: [string, string][], templates: string[]): void;
  import(localRequire: AmdRequire, id: string): Promise<object>;
  export(value: object, named: object): object;
}

declare const ceriseAmd: CeriseAmd;

interface Window {
  /** Root-relative and ending in a slash: the store view's address, or the admin's. */
  BASE_URL: string;
}
