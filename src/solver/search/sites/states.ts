/** What is decided about a site. */
export const CLOSED = 0;
export const OPEN = 1;
export const FREE = 2;
