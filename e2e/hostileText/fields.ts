export const EMAIL = "o'hara+=1@example.com";
export const GUEST_EMAIL = "guest'+{{=1}}@example.com";
export const PASSWORD = 'a long way from 1234';

export const PERSON = ['firstname', 'lastname'];
/** Only REST and imports take these. */
export const OTHER_NAMES = ['prefix', 'middlename', 'suffix'];
export const POSTAL = [...PERSON, 'company', 'street', 'flat', 'city', 'region', 'postcode'];
export const ADDRESS = [...POSTAL, 'telephone'];
export const FULL_ADDRESS = [...ADDRESS, ...OTHER_NAMES];
export const REVIEW = ['nickname', 'title', 'detail'];
export const CONTACT = ['sender', 'phone', 'comment'];

/** The line that the customer orders in the browser, without and with the titles of its options. */
export const CHOSEN = ['name', 'color', 'answer', 'essay', 'choice'];
export const LINE = [...CHOSEN, 'variation', 'question', 'menu'];
/** The lines that a guest orders by REST. */
export const GUEST_LINES = ['bundle', 'part', 'child', 'book', 'link', 'dedication'];
