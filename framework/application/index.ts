export { Application } from './Application';
export { serveRequest } from './serveRequest';
