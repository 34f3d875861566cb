export const MAX_ROUTES = 25_000_000;
/** Open routes in a problem with yes-or-no decisions. */
export const MAX_DESIGN_ROUTES = 250_000;
/** In seconds. */
export const DEFAULT_TIME_LIMIT = 60;
