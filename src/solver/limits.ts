export const MAX_ROUTES = 25_000_000;
/** The most routes, over all products and periods, that a search decides or anything shared joins. */
export const MAX_JOINED_ROUTES = MAX_ROUTES / 5;
/** The most of those with a charge, trucks or a minimum if used. */
export const MAX_LANES = 250_000;
/** In seconds. */
export const DEFAULT_TIME_LIMIT = 60;
