/** The bound of a rejection loop. Each accepts over 90% of its tries, so none ever reaches it. */
export const MAX_ATTEMPTS = 100;
