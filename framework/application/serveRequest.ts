import { ADMIN_STORE, currentContext, resolve } from '#framework/context';
import { dispatch } from '#framework/event';
import {
  commitSession,
  currentRequest,
  errorResponse,
  finishResponse,
  FrontController,
  HttpRequest,
  StoreResolver,
} from '#framework/http';
import { RestController, restErrorResponse } from '#framework/webapi';

/** Answers one request in the current context. */
export async function serveRequest(source: Request): Promise<Response> {
  const request = new HttpRequest(source);
  currentRequest.set(request);
  const isRest = currentContext().area === 'webapi_rest';
  let response: Response;
  try {
    await request.parse();
    await enterStore(request);
    await dispatch('request_dispatch_before', { request });
    response = await (isRest ? resolve(RestController) : resolve(FrontController)).dispatch(request);
    await commitSession(request);
  } catch (error) {
    response = isRest ? restErrorResponse(error) : errorResponse(error, request);
  }
  return finishResponse(request, response);
}

async function enterStore(request: HttpRequest): Promise<void> {
  const context = currentContext();
  const stores = resolve(StoreResolver);
  if (context.area === 'frontend') {
    context.store = await stores.forRequest(request);
    return;
  }
  request.path = request.path.split('/').slice(1).join('/');
  context.store = context.area === 'adminhtml' ? ADMIN_STORE : await stores.defaultStore();
}
