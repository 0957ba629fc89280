export { Authorization } from './Authorization';
export { EncryptedColumns } from './EncryptedColumns';
export { addMasterKey } from './keys';
export { decrypt, encrypt, randomToken, secretsMatch, sign, wasSigned } from './secrets';
export { refuseCommonPassword } from './commonPasswords';
