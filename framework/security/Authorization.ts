/** Whether the current caller holds an ACL resource. Nobody holds any until a module says who is signed in. @api */
export class Authorization {
  isAllowed(_resource: string): Promise<boolean> {
    return Promise.resolve(false);
  }
}
