export const MAX_ROUTES = 25_000_000;
/** Open routes in a problem with yes-or-no decisions. */
export const MAX_DESIGN_ROUTES = 250_000;
/** The same, where the only decision is which sources to open and there are no hubs. */
export const MAX_SITE_ROUTES = 4_000_000;
/** In seconds. */
export const DEFAULT_TIME_LIMIT = 60;
