// Next bundles each route handler by itself, so they reach the one running application through a global.

export type HttpArea = 'frontend' | 'adminhtml' | 'webapi_rest';
type Dispatcher = (area: HttpArea, request: Request) => Promise<Response>;

const holder = globalThis as { ceriseDispatcher?: Dispatcher };

export function installDispatcher(dispatcher: Dispatcher): void {
  holder.ceriseDispatcher = dispatcher;
}

/** A route handler that hands its requests to one area of the application. */
export function handlerFor(area: HttpArea): (request: Request) => Promise<Response> {
  return (request) => {
    if (!holder.ceriseDispatcher) throw new Error('Start the shop with "npm start", not with "next start".');
    return holder.ceriseDispatcher(area, request);
  };
}
