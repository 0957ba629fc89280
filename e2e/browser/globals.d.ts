/** Loads AMD modules in the page. */
declare function amd(...ids: string[]): Promise<any[]>;
/** Adds markup to the page and has it started. */
declare function stage(html: string): void;
