import { Injectable } from '#framework/di';
import type { HttpRequest } from './HttpRequest';

/** Serves the request with another controller, without a redirect. @api */
export class Forward {
  constructor(
    readonly path: string,
    readonly params: Readonly<Record<string, string | number>>,
  ) {}
}

/** A response that is rendered after the controller and its plugins have returned it. @api */
export interface Renderable {
  render(): Promise<Response>;
}

/** @api */
export type Result = Response | Forward | Renderable;

/**
 * `Controller/Post/View.ts` serves `/<frontName>/post/view`; `Controller/Adminhtml/…` serves the admin.
 * @api
 */
export abstract class Controller extends Injectable {
  /** Other methods are answered with 405. GET includes HEAD. */
  static methods: readonly string[] = ['GET'];
  /** The ACL resource that an admin controller requires. Without one it is denied to everybody. */
  static resource?: string;
  /** For a webhook or a payment return, which other sites may post to. It must authenticate by itself. */
  static allowsCrossSite = false;

  abstract execute(request: HttpRequest): Result | Promise<Result>;
}

/** Claims a request by its path. Add one to the `routers` of `FrontController`. @api */
export interface Router {
  match(request: HttpRequest): Promise<Controller | Result | undefined>;
}

/** Runs around every controller of an area. Add one to the `filters` of `FrontController`. @api */
export interface ActionFilter {
  filter(
    request: HttpRequest,
    controller: typeof Controller,
    proceed: () => Promise<Result>,
  ): Promise<Result>;
}

/** @api */
export function forward(path: string, params: Readonly<Record<string, string | number>> = {}): Forward {
  return new Forward(path, params);
}

/** @param location A URL, such as `url()` gives. @api */
export function redirect(location: string, status: 301 | 302 | 303 = 302): Response {
  const headerSafe = location.replace(/[^\x21-\x7e]+|["<>]/g, encodeURIComponent);
  return new Response(null, { status, headers: { location: headerSafe } });
}

/** @api */
export function json(value: unknown, status = 200): Response {
  return Response.json(value, { status });
}
