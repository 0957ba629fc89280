export { Authorization } from './Authorization';
export { EncryptedColumns } from './EncryptedColumns';
export { addMasterKey } from './keys';
export { randomToken } from './randomToken';
export { decrypt, encrypt, secretsMatch, sign, wasSigned } from './secrets';
export { refuseCommonPassword } from './commonPasswords';
